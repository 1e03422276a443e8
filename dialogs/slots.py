"""Each thing that can be asked for: its question, its usual answers, and the way on from «no sé»."""

from dataclasses import dataclass

from dialogs.facts import Facts, pulley_fact
from dialogs.state import Button
from dialogs.wording.diagnosis import SYMPTOMS
from dialogs.wording.figures import inches
from engine.marking import TIMING_PROFILES
from engine.units import HP, INCH


@dataclass(frozen=True, slots=True)
class Slot:
    key: str
    name: str
    question: str
    help: str
    usual: tuple[Button, ...] = ()
    fallbacks: tuple[Button, ...] = ()  # offered with the help


def _is(label: str, **facts: object) -> Button:
    return Button(label, "fill", facts)


def _suppose(label: str, **facts: object) -> Button:
    return Button(f"Suponer {label}", "assume", facts)


def _hp(hp: float) -> Facts:
    return {"power_kw": round(hp * HP, 4), "power_unit": "HP"}


def _pulleys(key: str, *sizes: float) -> tuple[Button, ...]:
    return tuple(Button(inches(size * INCH), "fill", {key: pulley_fact(size * INCH, "in")}) for size in sizes)


CLASSES = (
    _is("Trabajo ligero", duty="light"),
    _is("Trabajo mediano", duty="medium"),
    _is("Trabajo pesado", duty="heavy"),
    _is("Trabajo extra pesado", duty="extra_heavy"),
)
MEASURE_A_PULLEY = (
    "Con la máquina parada y bloqueada, mida la polea de borde a borde pasando por el centro. Si no alcanza, rodéela "
    "por el borde con una cinta y divida por 3,14. Escríbalo con su unidad: 5 1/2 pulgadas, 14 cm."
)
MOTOR_SPEEDS = (1750.0, 3450.0, 1450.0, 2900.0)
COUNT_TEETH = "Marque un diente con tiza y cuente hasta volver a él. A veces el número viene grabado en la polea."

MACHINE = Slot(
    "machine",
    "Máquina",
    "¿Qué máquina va a mover? Por ejemplo: ventilador, compresor de pistón, molino de martillos.",
    "Elija la clase de trabajo que más se le parezca; si duda, la más pesada.\n"
    "• Ligero: gira parejo, como un ventilador o una bomba centrífuga.\n"
    "• Mediano: la carga varía algo, como un torno o una amasadora.\n"
    "• Pesado: da tirones, como un compresor de pistón o una sierra.\n"
    "• Extra pesado: golpea o se atasca, como una trituradora.",
    (
        _is("Ventilador", machine="fan"),
        _is("Bomba centrífuga", machine="centrifugal_pump"),
        _is("Compresor de pistón", machine="piston_compressor"),
        _is("Sierra circular", machine="circular_saw"),
        _is("Molino de martillos", machine="hammer_mill"),
    ),
    CLASSES,
)
POWER = Slot(
    "power_kw",
    "Potencia",
    "¿Qué potencia tiene el motor? Por ejemplo: 5 HP o 4 kW.",
    "Está en la placa metálica del motor, junto a «HP», «CV» o «kW»; a veces, en la factura. Si no la encuentra, "
    "elija la que crea, tirando hacia arriba, y confírmela antes de comprar.",
    tuple(_is(f"{hp} HP", **_hp(hp)) for hp in (1, 2, 3, 5, 10, 20)),
    tuple(_suppose(f"{hp} HP", **_hp(hp)) for hp in (1, 3, 5, 10)),
)
DRIVER_RPM = Slot(
    "driver_rpm",
    "Velocidad del motor",
    "¿A cuántas rpm gira el motor? Por ejemplo: 1750.",
    "Está en la placa del motor, junto a «rpm» o «min⁻¹». También me sirven los polos: «4 polos 60 Hz». El motor más "
    "común gira a 1750 rpm en Colombia, México y Perú (60 Hz) y a 1450 en Chile, Argentina y España (50 Hz).",
    tuple(_is(f"{rpm:.0f} rpm", driver_rpm=rpm) for rpm in MOTOR_SPEEDS),
    tuple(_suppose(f"{rpm:.0f} rpm", driver_rpm=rpm) for rpm in MOTOR_SPEEDS),
)
NEW_DRIVER_RPM = Slot(
    "new_driver_rpm",
    "Motor nuevo",
    "¿A cuántas rpm gira el motor nuevo? Por ejemplo: 3450.",
    DRIVER_RPM.help,
    tuple(_is(f"{rpm:.0f} rpm", new_driver_rpm=rpm) for rpm in MOTOR_SPEEDS),
)
DRIVEN_RPM = Slot(
    "driven_rpm",
    "Velocidad de la máquina",
    "¿A cuántas rpm debe girar la máquina? Por ejemplo: 900.",
    "Suele estar en la placa o el manual de la máquina, o se mide con un tacómetro. Si ya tiene poleas, la saco de sus "
    "diámetros. No pase nunca de la velocidad que indique su fabricante.",
    (_is("Igual que el motor", ratio=1.0), _is("A la mitad", ratio=2.0), _is("A un tercio", ratio=3.0)),
    (
        Button("Medir las poleas", "waive", "driven_rpm"),
        _suppose("la mitad", ratio=2.0),
        _suppose("un tercio", ratio=3.0),
    ),
)
HOURS = Slot(
    "hours",
    "Horas al día",
    "¿Cuántas horas trabaja al día? Por ejemplo: 8, o «dos turnos».",
    "Basta una idea: un turno son 8 horas. Si duda, 24 horas es lo más seguro.",
    tuple(_is(f"{hours} horas", hours=float(hours)) for hours in (4, 8, 16, 24)),
    (_suppose("8 horas", hours=8.0), _suppose("24 horas", hours=24.0)),
)
DRIVER_PULLEY = Slot(
    "driver_pulley",
    "Polea del motor",
    "¿Qué diámetro exterior tiene la polea del motor, en pulgadas? Por ejemplo: 5 1/2, o 14 cm.",
    MEASURE_A_PULLEY,
    _pulleys("driver_pulley", 3, 4, 5, 6),
)
DRIVEN_PULLEY = Slot(
    "driven_pulley",
    "Polea de la máquina",
    "¿Qué diámetro exterior tiene la polea de la máquina, en pulgadas? Por ejemplo: 10, o 25 cm.",
    MEASURE_A_PULLEY,
    _pulleys("driven_pulley", 6, 8, 10, 12),
)
CENTRE = Slot(
    "centre_mm",
    "Distancia entre ejes",
    "¿Qué distancia hay entre los ejes, en centímetros? Por ejemplo: 50 cm.",
    "Con la máquina parada y bloqueada, mida con una cinta del centro del eje del motor al centro del eje de la "
    "máquina. Si el motor corre sobre rieles, póngalo a medio recorrido.",
    tuple(_is(f"{cm} cm", centre_mm=cm * 10.0) for cm in (40, 50, 60, 80)),
)
SECTION = Slot(
    "section",
    "Sección",
    "¿De qué sección es la correa? Elíjala, o escriba su ancho por arriba: 13 mm.",
    "Mida el ancho de la correa por arriba, o la boca del canal: 10 mm es Z, 13 es A, 17 es B, 22 es C y 32 es D. Las "
    "SP son igual de anchas pero más altas: SPZ 8 mm, SPA 10, SPB 13 y SPC 18.",
    tuple(_is(f"Tipo {name}", section=name) for name in ("Z", "A", "B", "C", "SPA", "SPB")),
)
BELT = Slot(
    "belt",
    "Correa",
    "¿Qué dice la correa en el lomo? Por ejemplo: B52, SPA 1250 o 4L420.",
    "La marca va impresa en el lomo: unas letras y un número. Límpielo con un trapo y gire la correa entera.",
)
COUNT = Slot(
    "count",
    "Número de correas",
    "¿Cuántas correas lleva?",
    "Cuente las correas puestas, una al lado de otra; no los canales vacíos.",
    tuple(_is(str(count), count=count) for count in range(1, 7)),
)
OUTSIDE_LENGTH = Slot(
    "outside_length_mm",
    "Largo por fuera",
    "¿Cuánto mide la correa por fuera, en centímetros? Por ejemplo: 107 cm.",
    "Marque un punto del lomo y ruede la correa por el suelo, junto a una cinta, hasta volver a él. Si está rota, "
    "mídala estirada. Si ya no la tiene, la saco de las poleas.",
    fallbacks=(Button("Sacarla de las poleas", "begin", "length"),),
)
SPAN = Slot(
    "span_mm",
    "Tramo",
    "¿Cuánto mide el tramo libre más largo, de polea a polea, en centímetros? Por ejemplo: 48 cm.",
    "Mida la parte recta de la correa, entre los puntos donde deja una polea y toca la siguiente.",
)
ARC = Slot(
    "arc_deg",
    "Arco de contacto",
    "¿Cuántos grados abraza la correa a la polea del motor? Por ejemplo: 160.",
    "Media vuelta son 180° y un tercio, 120°. Marque con tiza dónde entra y dónde sale la correa, y estímelo.",
    tuple(_is(f"{arc}°", arc_deg=float(arc)) for arc in (120, 150, 180)),
    (_suppose("120°", arc_deg=120.0),),
)
PROFILE = Slot(
    "profile",
    "Perfil",
    "¿De qué perfil es la correa sincrónica?",
    "Mida el paso, de un diente al siguiente. De diente recto: XL 5,1 mm, L 9,5, H 12,7 y XH 22,2. De diente redondo "
    "(HTD): 3M, 5M, 8M y 14M, que es su paso en mm.",
    tuple(_is(name, profile=name) for name in TIMING_PROFILES),
)
DRIVER_TEETH = Slot("driver_teeth", "Dientes del motor", "¿Cuántos dientes tiene la polea del motor?", COUNT_TEETH)
DRIVEN_TEETH = Slot(
    "driven_teeth", "Dientes de la máquina", "¿Cuántos dientes tiene la polea de la máquina?", COUNT_TEETH
)
SOLVE_FOR = Slot(
    "solve_for",
    "Qué calcular",
    "¿Qué quiere averiguar?",
    "De las dos velocidades y las dos poleas, dígame tres y le doy la cuarta.",
    (
        *(_is(slot.name, solve_for=slot.key) for slot in (DRIVEN_RPM, DRIVEN_PULLEY, DRIVER_PULLEY, DRIVER_RPM)),
        Button("Voy a cambiar el motor", "begin", "motor"),
    ),
)
SYMPTOM = Slot(
    "symptom",
    "Síntoma",
    "¿Qué le pasa a la correa?",
    "Elija lo que más se parezca. Si nada encaja, puedo revisar si las correas alcanzan para la carga.",
    tuple(_is(symptom.name, symptom=key) for key, symptom in SYMPTOMS.items()),
    (Button("Revisar la transmisión", "begin", "check"),),
)
START = Slot(
    "start",
    "Arranque",
    "¿Cómo arranca el motor?",
    "Con un simple interruptor o contactor, es directo. Con estrella-triángulo o variador, suave. Es pesado si arranca "
    "con carga, lleva embrague o es un motor de combustión de menos de 4 cilindros.",
    (_is("Directo", start="direct"), _is("Suave o variador", start="soft"), _is("Pesado o a gasolina", start="heavy")),
)
IDLER = Slot(
    "idler",
    "Polea tensora",
    "¿Dónde apoya la polea tensora?",
    "El lado tenso es el tramo que entra a la polea del motor; el flojo, el que sale de ella.",
    (
        _is("Dentro, lado flojo", idler="inside_slack"),
        _is("Fuera, lado flojo", idler="outside_slack"),
        _is("Dentro, lado tenso", idler="inside_tight"),
        _is("Fuera, lado tenso", idler="outside_tight"),
    ),
)
MAX_PULLEY = Slot(
    "max_pulley_mm",
    "Polea más grande",
    "¿Cuál es la polea más grande que cabe? Por ejemplo: 12 pulgadas, o 30 cm.",
    "Mida del centro del eje al obstáculo más cercano, reste unos 3 cm para la guarda y multiplique por dos.",
)
FACTOR = Slot(
    "service_factor",
    "Factor de servicio",
    "¿Qué factor de servicio quiere usar? Por ejemplo: 1,4.",
    "Va de 1,0, para un trabajo liviano y corto, a 2,0, con impactos. Si no lo indica, lo saco de la máquina y las "
    "horas.",
)

SLOTS = {slot.key: slot for slot in list(globals().values()) if isinstance(slot, Slot)}
