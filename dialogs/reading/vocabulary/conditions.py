"""Words for how a drive starts and where it works. Each tag is a fact and its value."""

from typing import Any

CONDITIONS: dict[Any, str] = {
    ("start", "soft"): "estrella triangulo|estrella-triangulo|estrella/triangulo|estrella delta|estrella-delta|y-d|y/d"
        "|estrella y triangulo|arranque suave|arrancador suave|partidor suave|partida suave|soft starter|softstarter"
        "|variador|vfd|inversor|inverter|convertidor de frecuencia|arrancador electronico|arrancador progresivo"
        "|tension reducida|shunt",
    ("start", "direct"): "arranque directo|partida directa|arranca directo|directo a la red|directo a linea|dol"
        "|arranque normal|en directo|tension plena",
    ("start", "heavy"): "arranque pesado|alto par|alto torque|par elevado|embrague|clutch|cloch|monocilindrico"
        "|arranca con carga|arranque con carga|arranca cargado|arranca cargada|arranque bajo carga|compound",
    "engine": "gasolina|nafta|naftero|bencina|bencinero|gasolinero|diesel|disel|gasoil|gasoleo|acpm|petrolero"
        "|combustion|a explosion|de explosion|motor estacionario|tractor",
    ("impact", True): "impactos|golpes|choques|golpeteo|sacudidas",
    ("impact", False): "de impacto",
    "idler": "polea tensora|tensor|rodillo tensor|polea loca|templador|tensora|rueda tensora",
    ("idler_side", "outside"): "exterior|externo|externa|por fuera|afuera|por el lomo",
    ("idler_side", "inside"): "interior|interno|interna|por dentro|adentro",
    ("idler_run", "slack"): "lado flojo|ramal flojo|tramo flojo|flojo",
    ("idler_run", "tight"): "lado tenso|ramal tenso|tramo tenso|lado tirante|tenso",
    ("dust", True): "polvo|polvoriento|polvillo|mucha tierra|aserrin",
    ("oil", True): "aceite|grasa|aceitoso",
    ("heat", True): "calor|caluroso|alta temperatura|horno|ambiente caliente",
    ("damp", True): "humedad|humedo|intemperie|lluvia|mojado",
    ("gearbox", True): "reductor|motorreductor|caja reductora|moto reductor",
    ("fixed_centres", True): "centros fijos|distancia fija|ejes fijos|motor fijo|sin ajuste|no se puede mover"
        "|base fija",
    ("flat_pulley", True): "polea plana|volante plano|polea lisa|volante liso|sin canales",
    ("banded", True): "multicanal|multibanda|powerband|power band|correas unidas|bandas unidas|hermanadas"
        "|multiple unida",
    ("method", "quick"): "metodo rapido|calculo rapido|metodo rexon|metodo de rexon",
    ("method", "full"): "metodo completo|calculo completo",
    ("catalog", "dunlop"): "catalogo dunlop|catalogo de dunlop|tablas dunlop|tablas de dunlop|segun dunlop|con dunlop",
    ("catalog", "rexon"): "catalogo rexon|catalogo de rexon|tablas rexon|tablas de rexon|segun rexon",
    ("catalog", "challenge"): "catalogo challenge|segun challenge|correas de cuna|correas estrechas|perfil estrecho"
        "|perfil angosto|correas sp",
    ("duty", "light"): "trabajo ligero|trabajo liviano|servicio ligero|servicio liviano",
    ("duty", "medium"): "trabajo mediano|trabajo medio|trabajo moderado|servicio mediano|servicio medio",
    ("duty", "heavy"): "trabajo pesado|servicio pesado",
    ("duty", "extra_heavy"): "extra pesado|extrapesado|trabajo extra pesado|trabajo muy pesado|servicio extra pesado",
    "cogged": "dentada|dentado|ranurada|troquelada",
}
NEGATIONS = "sin|no|ni|nada|ningun|ninguna|quite|quitar|quita"
