"""The routes."""

from pathlib import Path

from starlette.applications import Starlette
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from bot.review import correcting, views
from bot.review.gate import gate
from bot.settings import Settings

GET, POST = ["GET"], ["POST"]
PRIVATE = (
    ("/", views.home, GET),
    ("/conversaciones.csv", views.export, GET),
    ("/conversacion/{id:int}", views.conversation, GET),
    ("/conversacion/{id:int}", views.annotate, POST),
    ("/mensaje/{id:int}", correcting.show, GET),
    ("/mensaje/{id:int}", correcting.save, POST),
    ("/mensaje/{id:int}/retirar", correcting.withdraw, POST),
    ("/archivo/{id:int}", views.file, GET),
    ("/cotizacion/{id:int}.pdf", views.quotation, GET),
    ("/cifras", views.figures, GET),
    ("/maquinas", views.teach, POST),
    ("/maquinas/olvidar", views.forget, POST),
    ("/salir", views.sign_out, POST),
)


def make_app(settings: Settings) -> Starlette:
    app = Starlette(
        routes=[
            *(Route(path, gate(view), methods=methods) for path, view, methods in PRIVATE),
            Route("/entrar/{code}", gate(views.sign_in, public=True), methods=GET + POST),
            Mount("/estilo", StaticFiles(directory=Path(__file__).parent / "static")),
        ]
    )
    app.state.settings = settings
    return app
