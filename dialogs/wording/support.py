"""Handoffs, roles, privacy and apologies."""

from dialogs.turn import Reply
from dialogs.wording.sales import contact_line
from dialogs.world import Seller

ROLES = {"sales": "ventas", "support": "soporte"}
BAD_INVITE = "Esa invitación no es válida: ya se usó o caducó. Pida otra a quien se la envió."
CALLED = (
    "Avisé a un asesor; le responderá por este mismo chat. Si quiere que le llamen, escriba su teléfono. Mientras "
    "tanto puede seguir conmigo."
)
ALREADY_CALLED = "Ya avisé a un asesor; le responderá por este mismo chat."
ALREADY_SUPPORT = "Usted ya es del equipo de soporte. La invitación sigue sin usar."
BLOCKED = "Su último mensaje no llegó: el cliente bloqueó al bot."
PASSED_ON = "Se lo pasé al asesor."
ADVISOR_JOINED = Reply("Le atiende un asesor: lo que escriba le llega a él.", (("Volver al asistente", "/devolver"),))
BACK_TO_THE_BOT = "Vuelve a atenderle el asistente. Sus datos siguen aquí: escriba lo que necesite, o /nuevo."
NO_HANDOFF = "No hay ninguna conversación con un asesor en curso."
HANDOFF_GONE = "Esa solicitud ya terminó o la atiende otra persona."
ONE_AT_A_TIME = "Ya está atendiendo un chat. Termínelo primero con /devolver."
ONLY_TEXT_AND_PHOTOS = "Por aquí solo pasan texto y fotos: escríbalo, por favor."
CONFIRM_ERASE = (
    "¿Borro todos sus mensajes, fotos y cálculos? No se puede deshacer. Las cotizaciones ya emitidas se conservan."
)
ERASED = "Borré sus mensajes, fotos y cálculos. Lo que ve en Telegram puede borrarlo usted desde el chat."
APOLOGY = (
    "Disculpe, tuve un fallo con ese mensaje y quedó marcado para soporte. Sus datos siguen aquí; pruebe de otra forma."
)
UNDELIVERED = "Disculpe, no pude enviarle una respuesta; quedó marcada para soporte."
SLOW_DOWN = "Me escribe más rápido de lo que puedo atender y no leí sus últimos mensajes. Espere un minuto y repítalos."
CUSTOMER = "Cliente"
HIDDEN = "[enlace privado]"
KINDS = {
    "photo": "[foto]",
    "document": "[archivo]",
    "voice": "[audio]",
    "contact": "[contacto]",
    "other": "[adjunto]",
    "edit": "[editado]",
}


def enrolled(role: str) -> str:
    return f"Listo: ahora es parte del equipo de {ROLES[role]}. /ayuda le muestra lo que puede hacer."


def nobody(seller: Seller) -> str:
    return f"Ahora no hay asesores en este chat.{contact_line(seller)}"


def person(name: str, username: str, phone: str, chat_id: int) -> str:
    return " · ".join(
        filter(None, (name, username and f"@{username}", phone, f"tg://user?id={chat_id}" * (chat_id > 0)))
    )


def briefing(who: str, summary: str, last_words: list[str]) -> str:
    said = "\n".join(f"› {text[:200]}" for text in last_words)
    return "\n\n".join(filter(None, (who, summary or "Todavía no dio datos.", said and f"Escribió:\n{said}")))


def call_notice(number: int, briefing: str) -> Reply:
    return Reply(f"Pide un asesor: {briefing}", (("Atender", f"/atender {number}"),))


def attending(briefing: str) -> Reply:
    how = "Lo que escriba le llega tal cual, salvo los comandos, como /precio B59."
    return Reply(f"Atiende a {briefing}\n\n{how}", (("Devolver al asistente", "/devolver"),))


def handoff_ended(name: str) -> str:
    return f"El chat de {name or 'su cliente'} volvió al asistente."


def relayed(name: str | None, text: str) -> str:
    return f"{name or 'Asesor'}: {text}"


def sign_in(link: str, minutes: int) -> str:
    return f"Su enlace al panel sirve una sola vez y caduca en {minutes} minutos:\n{link}"
