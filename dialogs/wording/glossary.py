"""Answers to «¿qué es…?», by the terms in `vocabulary.intents.TERMS`."""

from dialogs import slots

TERMS = {
    "service_factor": "El factor de servicio es el margen por el que se multiplica la potencia, porque los "
    "arranques, los tirones y las jornadas largas gastan más la correa. Va de 1,0 a 2,0, y lo saco de la máquina, "
    "el arranque y las horas.",
    "pitch": "El diámetro primitivo es aquel por el que trabaja la correa, unos milímetros por debajo del borde de la "
    "polea. Usted mida el exterior: yo hago la resta.",
    "centre_mm": f"La distancia entre ejes va de centro a centro de las dos poleas. {slots.CENTRE.help}",
    "rpm": "Las rpm son las vueltas que da un eje en un minuto. Las del motor vienen en su placa; las de la "
    "máquina, en la suya o en su manual.",
    "power_kw": "La potencia se da en HP, CV o kW: 1 HP son 0,746 kW y 1 CV, 0,7355. "
    f"{slots.POWER.help.partition(' Si no')[0]}",
    "section": f"La sección es el perfil de la correa, y debe ser la misma del canal. {slots.SECTION.help}",
    "deflection": "La tensión se mide empujando el centro del tramo libre: con la fuerza indicada, la correa debe "
    "hundirse los milímetros indicados. 1 kgf es lo que pesa un kilo; sirve una balanza de resorte y una regla.",
    "arc_deg": "El arco de contacto es cuánto abraza la correa a la polea pequeña. Con 180° transmite todo; bajo "
    "120° patina.",
    "start": f"El arranque cambia el tirón que reciben las correas. {slots.START.help}",
    "idler": "Una polea tensora es una polea loca que empuja la correa cuando los ejes no se pueden mover. La dobla "
    "una vez más por vuelta, y por eso puede subir el factor de servicio.",
    "cogged": "Una correa dentada en V (AX, BX, XPA) lleva muescas por dentro: dobla mejor y se calienta menos. "
    "Entra en las mismas poleas que la lisa. No es una sincrónica, cuyos dientes engranan.",
    "banded": "Una multicanal son varias correas unidas por el lomo. No se voltea ni salta con cargas a tirones o "
    "tramos largos.",
    "countershaft": "Un contraeje es un eje intermedio con dos poleas. Reparte en dos etapas una relación mayor de "
    "8 a 1.",
    "pulley": f"La polea motriz es la del motor y la conducida, la de la máquina. {slots.DRIVER_PULLEY.help}",
    "hours": f"Cuantas más horas trabaja al día, más margen necesita la correa. {slots.HOURS.help}",
    "ratio": "La relación es la velocidad del motor dividida por la de la máquina. Con 2 a 1, la máquina gira a la "
    "mitad y su polea mide el doble.",
}
