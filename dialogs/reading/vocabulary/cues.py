"""Units, and the words that say what a figure is and whose it is."""

from typing import Any

UNITS: dict[Any, str] = {
    ("unit", "HP"): "hp|hps|jp|caballo|caballos de fuerza|caballos de potencia|caballitos|cab|caballaje|horsepower",
    ("unit", "CV"): "cv|cvs|caballos de vapor|caballos vapor",
    ("unit", "kW"): "kw|kws|kilowatt|kilovatio|kilowatio|kilo watt|kilo vatio|kwatt|kwh",
    ("unit", "W"): "w|watt|vatio|watio|wts",
    ("unit", "rpm"): "rpm|rpms|rmp|r p m|prm|rev|revs|revolucion|revoluciones por minuto|revoluciones x minuto|vuelta"
        "|vueltas por minuto|vueltas x minuto|vueltas al minuto|vueltas/min|vueltas/minuto|vtas|vlts/min|r/min|r/m"
        "|rev/min|rev por minuto|rev x min|giros|giros por minuto|v/min|vpm|revol|rps",
    ("unit", "in"): "\"|'|pulgada|pulg|pul|plg|plgs|pulgs|plgd|plgds|pgs|pg|in|inch|pulgas|pulgd",
    ("unit", "mm"): "mm|mms|milimetro|mlm|milim",
    ("unit", "cm"): "cm|cms|cmts|cmt|ctm|ctms|centimetro|cent|centim",
    ("unit", "m"): "m|mt|mts|metro|mtr|mtrs",
    ("unit", "ft"): "pie|ft",
    ("unit", "h"): "h|hs|hr|hrs|hora|horitas|hras|hors",
    ("unit", "h/week"): "horas a la semana|horas por semana|horas semanales|h a la semana|h semanales|hs semanales"
        "|hrs a la semana|hs por semana",
    ("unit", "min"): "minuto|min",
    ("unit", "shift"): "turno|jornada",
    ("unit", "poles"): "polo",
    ("unit", "Hz"): "hz|hertz|hercio|herz|ciclo|hrz",
    ("unit", "teeth"): "diente|dtes",
    ("unit", "deg"): "grados",
    ("unit", "grooves"): "canal|ranura|garganta|surco|canaleta|via|carril|gaveta",
    ("unit", "%"): "%|por ciento|porciento",
    ("unit", "times"): "veces",
    ("unit", "foreign"): "v|vac|vca|vdc|vcc|volt|voltio|volts|vol|kv|kva|amp|amps|amper|amperio|ampere|l|lt|lts|ltr"
        "|ltrs|litro|lpm|gpm|galon|gal|psi|bar|libra|lb|lbs|kg|kgs|kilo|kilogramo|kgf|gramo|t|tn|ton|tph|tonelada"
        "|quintal|arroba|bulto|saco|bolsa|cfm|pcm|m3|m2|metros cubicos|metros cuadrados|pies cubicos|m/s|m/min"
        "|metros por minuto|metros por segundo|mca|cc|fase|ph|ano|mes|semana|dia|segundo|peso|dolar|sol|euro|usd|nm"
        "|newton|db|grados c|grados centigrados|msnm|km|hectarea|etapa|cilindro|piston|cabezal|martillo|cuchilla|aspa"
        "|tiempos|maza|horas al mes|horas por mes|horas mensuales|horas al ano|horas de uso total|personas|vacas",
}

# Whose a figure is: positive for the motor's side, negative for the machine's, by how surely the word says so.
OWNERS: dict[Any, str] = {
    ("owner", 6): "motor|mot|mtor|moto reductor|motorreductor|motorcito|motriz|motora|conductora|impulsora|n1|d1|z1"
        "|placa|plaquita|chapa|tractor|toma de fuerza|cardan|engine|electromotor|de ataque|movido por|movida por"
        "|accionado por|accionada por|impulsado por|impulsada por|pelton|rueda hidraulica",
    ("owner", 3): "entrada|trifasico|monofasico|bifasico|electrico|diesel|gasolina|naftero|bencinero|petrolero"
        "|estacionario|entra|entra a|entrega",
    ("owner", -6): "maquina|maq|mq|mquina|equipo|aparato|conducida|conducido|movida|impulsada|arrastrada|receptora"
        "|accionada|salida|volante|corona|inducida|n2|d2|z2|sale a|salga a|salir a",
    ("owner", -3): "cabezal|cabezote|tambor|rodillo|disco|hoja|husillo|mandril|cilindro|rotor|aspa|turbina|trompo|olla"
        "|eje|flecha|cuchilla|tina|cuba|helice|rodete|impulsor|masa|maza|cesta|canasta|tornillo|piedra|muela|cabeza"
        "|otra|otro lado|reductor|caja reductora|embrague|contraeje|en el eje|al eje|rueda|excentrica|excentrico"
        "|vibrador|ciguenal|bombo",
    ("size", 1): "pinon|chica|chico|pequena|pequeno|menor|chiquita|chiquito",
    ("size", -1): "grande|mayor",
    "want": "quiero|quiere|queremos|quisiera|necesito|necesita|necesitamos|ocupo|ocupa|requiero|requiere|preciso|debe"
        "|deberia|tiene que|tienen que|ha de|tendria que|deseo|deseada|requerida|busco|lograr|obtener|conseguir|llegar"
        "|dejar|dejarlo|dejarla|quede|queda en|llevarlo|llevarla|llevar a|final|sacar|saque|pide|para que|me de|hasta"
        "|gire|ande|vaya|trabaje|ruede|objetivo|ponerlo|ponerla|tener|salga|dar|para que de|para que me de",
    ("change", 1): "bajar|bajarlo|bajarla|bajarle|bajarlas|baje|reducir|reducirlo|reducirla|reduzca|reduce|reduccion"
        "|disminuir|dividir|dividido|reductora|mas lento|mas lenta|mas despacio|menos|reducido|reducida|bajale|bajele"
        "|quitale|restale|bajela|bajala|bajelo|bajalo",
    ("change", -1): "subir|subirlo|subirla|subirle|suba|aumentar|aumente|multiplicar|multiplique|multiplicacion"
        "|multiplicadora|elevar|acelerar|mas rapido|mas rapida|subele|subale|aumentale|sumale|subala|subela|subalo"
        "|subelo",
    "present": "ahora|actual|actualmente|hoy|ahorita|antes|viejo|anterior|tenia|era|original|se quemo",
    "future": "nuevo|por uno|por otro|por un|poner|pongo|puse|consegui|compre|reemplazo|uno de",
}

# What a figure is.
TOPICS: dict[Any, str] = {
    ("topic", "pulley"): "polea|poleita|pollea|plea|volante|catalina|motriz|conducida|conductora|impulsora|impulsada"
        "|movida|arrastrada|receptora|d1|d2|poleas iguales|dos poleas|2 poleas|las dos poleas|primitivo|dp"
        "|las dos poleas de|ambas poleas|z1|z2|las dos poleas son|ninguna polea|ninguna de las poleas",
    ("topic", "centre"): "entre ejes|entreejes|entrejes|entre centros|entrecentros|centro a centro|eje a eje|centros"
        "|distancia|dist|separacion|separados|separadas|separado|entre poleas|entre las poleas|entre los ejes"
        "|entre flechas|entre los centros|flecha a flecha|polea a polea|c a c|c/c|e/ejes|e/centros|entre los dos ejes"
        "|entre las dos poleas|distancia entre ejes|distancia entre centros|distancia entre poleas|distancia de ejes"
        "|de un eje al otro|centro de polea a centro de polea|retirado|alejado|uno del otro|una de la otra"
        "|de eje a eje|interejes|entre el eje|entre eje|entre el motor y|del motor a la|del motor al|desde el eje"
        "|del eje del motor al|entre el centro|entre ambos ejes|entre ambas poleas|c-c|a =",
    ("topic", "shaft"): "eje|flecha|en el eje|al eje",
    ("topic", "speed"): "velocidad|vel|gira|giran|girar|girando|gire|rota|rotacion|anda|ande|andar|va a|vaya|corre"
        "|corra|ruede|rueda a|regimen|n1|n2",
    ("topic", "hours"): "trabaja|trabajo|trabajan|trabajando|funciona|opera|uso|prendido|prendida|encendido|encendida"
        "|jornada de|trabajamos|usan|usamos|en marcha",
    ("topic", "power"): "potencia|pot",
    ("topic", "ratio"): "i =|i :|relacion|rel|ratio|reduccion|multiplicacion|razon|relacion de transmision"
        "|relacion de poleas",
    ("topic", "factor"): "factor de servicio|factor|fs|f s|coeficiente|factor de seguridad",
    ("topic", "width"): "ancho|anchura|ancha|lomo",
    ("topic", "height"): "alto|espesor|grueso|gruesa|grosor|altura",
    ("topic", "length"): "largo|larga|longitud|perimetro|desarrollo|circunferencia|contorno|vuelta completa",
    ("topic", "span"): "tramo|ramal|vano|tramo libre",
    ("topic", "arc"): "arco|angulo|abrace|arco de contacto|angulo de contacto",
    ("topic", "foreign"): "disco|hoja|cuchilla|succion|descarga|aspiracion|impulsion|tubo|tuberia|cano|manguera|boca"
        "|boquilla|rodete|impulsor|aspa|helice|tambor|rodillo|tanque|deposito|calderin|pozo|profundidad|caudal|presion"
        "|voltaje|tension de|corriente|amperaje|modelo|mod|serie|referencia|ref|codigo|carcasa|frame|armazon|ip|nema"
        "|capacidad|produccion|peso|pesa|buje|hueco|agujero|barreno|orificio|chaveta|cunero|cuna|rodamiento|balero"
        "|ruleman|malla|plato|volteo|bancada|entre puntos|mesa|tolva|ducto|temperatura|telefono|tel|cel|celular"
        "|whatsapp|numero|nro|calle|$|cuesta|vale|hace|cada|dura|duran|duro|duraron|despues de|ano|reductor"
        "|caja reductora|manzana|piedra de|corte de|tronco|cabezal de|granja de|galpon de|nave de|bodega de|cotizacion"
        "|pedido|orden|factura|ot|item|cliente|lote|ruta|sector|planta|paso",
}

# How a length was taken, and the small words that bind a sentence.
GRAMMAR: dict[Any, str] = {
    ("taken", "radius"): "radio",
    ("taken", "around"): "contorno|circunferencia|perimetro|alrededor de la polea",
    ("taken", "pitch"): "primitivo|primitiva|de paso|dp|pitch|prim",
    ("taken", "outside"): "exterior|externo|externa|por fuera|por afuera|ext",
    ("taken", "inside"): "interior|interno|interna|por dentro|por adentro|int",
    "limit": "maximo|maxima|max|como mucho|a lo sumo|no mas de|no mayor|no mayores|no pase|no pasen|no puede pasar"
        "|no pueden pasar|no debe pasar|no supere|no exceda|cabe|caben|quepa|espacio|hasta|limite|no mas grande"
        "|menos de|ninguna polea|ninguna de las poleas|puede pasar|debe pasar|exceda|exceder|supere|superar|tope",
    "absorbed": "absorbe|absorbida|absorbido|absorbiendo|consume|consumida|consumo|consumiendo|demanda|al freno|bhp"
        "|potencia real|real|reales|efectivos|en el eje|al eje|gasta|jala|solo usa|solo pide|requiere|pide|exige",
    "belt": "correa|banda|faja|correita|piola",
    "section": "tipo|seccion|perfil|secc|canal|ranura|garganta",
    "elapsed": "despues de|dentro de|al cabo de|luego de|en menos de",
    "only": "sola|solo|unica|solamente",
    "correction": "perdon|perdona|perdone|disculpe|disculpa|digo|corrijo|correccion|sino|si no|mejor|mas bien"
        "|equivoque|error|mal|en realidad|realmente|quise decir|mentira|miento|cambia|cambie|cambialo|cambiale|y si"
        "|que pasa si|ups|uy|ponele|ponle|pongale|pon|pongamos|dejalo en|dejemos|dejemoslo en",
    "no": "no|en vez de|en lugar de|ni",
    "break": ",|.|?|!|\n|pero|aunque|ademas|tambien|luego|entonces",
    ("link", "and"): "y|e|+|&",
    ("link", "or"): "o|u",
    ("link", "to"): "a|al|-|/|>|:|hasta",
    ("link", "by"): "x|por",
    ("link", "of"): "de|del|d",
    ("link", "in"): "en|lado|sobre",
    ("link", "for"): "para|pa|pal|p/|pra|movido por|movida por|accionado por|accionada por|impulsado por|impulsada por",
    ("link", "with"): "con|c/|tiene|trae|lleva|usa|tengo|tienen|monta",
    ("link", "between"): "entre",
    "article": "el|la|los|las|un|una|su|mi|lo",
    "filler": "es|son|era|eran|sea|esta|estan|que|se|le|me|unos|unas|como|aprox|aproximadamente|aproximada|mas o menos"
        "|masomenos|cerca|casi|alrededor|mide|miden|diametro|diam|=|da|dice|marca|ya|seria|fuera|hay|ser|estar|va|#"
        "|viene|queda|sale|creo|pues|che|bueno|todo|eso|este|esto|ese|esa|cosa de|durante|igual|justo|exacto"
        "|exactamente|nominal|senor|senora|amigo|jefe|nomas|no mas|supongo|calculo yo|al final|sera|va a ser|sean|hola"
        "|gracias|por favor|porfa",
}

# Fixed expressions that are a value in themselves.
PHRASES: dict[Any, str] = {
    ("hours", (24,)): "24/7|24x7|24 x 7|24-7|dia y noche|noche y dia|sin parar|no para|nunca para|no para nunca"
        "|continuo|continua|continuamente|todo el tiempo|permanente|siempre prendido|siempre encendido|ininterrumpido"
        "|todo el dia y toda la noche|todo el dia y la noche|triple turno|nunca se apaga|no se apaga|las 24"
        "|las 24 horas|las 24 h|las 24 hs|las 24 hrs|no descansa|de corrido todo el dia",
    ("hours", (10, 24)): "todo el dia|todo el santo dia|el dia entero",
    ("hours", (2, 8)): "a ratos|un rato|de vez en cuando|ocasional|poco tiempo",
    ("hours", (16,)): "doble turno|doble jornada|turno doble|turno de manana y de tarde|turno de manana y tarde"
        "|turnos de manana y tarde|turno de manana y turno de tarde|turno de dia y turno de tarde",
    ("hours", (12,)): "de sol a sol",
    ("hours", (8,)): "jornada completa|turno completo|turno normal|jornada normal|turno sencillo|horario de oficina",
    ("hours", (4,)): "medio tiempo|solo en la manana|solo por la manana|solo en las mananas",
    ("hours", (2,)): "un par de horas",
    ("hours", ()): "corriente continua",
    ("ratio", 2.0): "mitad",
    ("ratio", 3.0): "tercera parte|a un tercio|al tercio",
    ("ratio", 4.0): "cuarta parte",
    ("ratio", 5.0): "quinta parte",
    ("ratio", 10.0): "decima parte",
    ("ratio", 1.0): "misma velocidad|mismas rpm|mismas vueltas|mismas revoluciones|igual velocidad|igual que el motor"
        "|poleas iguales|sin reduccion",
    ("ratio", 0.5): "al doble|el doble|duplicar|doblar la velocidad",
    ("ratio", 1 / 3): "al triple|el triple|triplicar",
    ("clock", 0): "am|de la manana|de la madrugada",
    ("clock", 12): "pm|de la tarde|de la noche|del dia|del mediodia",
    "daypart": "manana|tarde|noche|madrugada|de la manana|de la tarde|de la noche|de dia",
    "both": "ambas|poleas iguales|las dos de|las dos son|iguales|dos poleas|2 poleas|cada una|las dos poleas de"
        "|ambas poleas|las dos poleas|las dos poleas son",
}

# Words a slip away from one of ours, which must not be mended.
PLAIN = (
"proveedor|vendedor|alrededor|presa|medida|tierra|piensa|conducto|contador|maquila|moler|correo|corrida|cuadro"
"|cuenta|mezcla|planta|plata|"
)
PLAIN += "cortar|corta|pulida|camara|cantidad|lavar|secar|picar|bombeo|bombear|molienda|molida|industria|centro|canto"
