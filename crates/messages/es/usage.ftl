unknown-level = { $pin } valía X, U o Z cuando el display lo capturó, así que no se sabe qué recibió.
unknown-level-fix =
    Dale un valor a { $pin } en el reset y en todos los estados, y comprueba que reciba su valor de un único lugar.
no-transfers = La forma de onda termina sin una sola transferencia completa.
no-transfers-fix =
    Simula durante más tiempo, ya que la inicialización espera 15 ms o más. Comprueba que el reset se libere, que el
    reloj funcione y que se hayan elegido las señales correctas como pines.
short-simulation =
    La mayoría de las escrituras llegaron mucho antes de que cualquier display pudiera aceptarlas, como si los retardos
    se hubieran acortado para la simulación.
short-simulation-fix =
    Si es así, comprueba solo la lógica con --ignore-timing. Simula una vez con los retardos reales antes de pasar a la
    placa.
    .page =
        Si es así, activa "Ignorar la temporización" para comprobar solo la lógica. Simula una vez con los retardos
        reales antes de pasar a la placa.
rule-violated = Se violó la regla { $rule }.
rule-violated-fix = Consulta la referencia de las reglas.
nibbles-differ =
    { $pin } fue distinto en las dos mitades de un byte. El display está emparejando cada nibble con el vecino
    equivocado, así que a partir de ahí todos los bytes llegan alterados.
half-byte = Llegó medio byte y la otra mitad nunca llegó, así que el siguiente byte quedará alterado.
nibbles-fix =
    Busca un pulso de E que falte o que sobre. Empieza con los nibbles sueltos 3, 3, 3, 2, que sincronizan el display
    desde cualquier estado.
still-eight-bit =
    El texto llegó por cuatro cables mientras el display estaba en modo de 8 bits, así que cada nibble se convirtió en
    un carácter.
still-eight-bit-fix =
    Empieza con los nibbles sueltos 3, 3, 3, 2. Si esta captura empezó después de la inicialización, usa --start 4bit.
    .page =
        Empieza con los nibbles sueltos 3, 3, 3, 2. Si esta es una captura que empezó después de la inicialización,
        indícalo en "La forma de onda empieza".
characters-off = Se escribieron datos, pero el display arranca apagado y nunca se encendió.
characters-off-fix = Envía 0x0C durante la inicialización, y asegúrate de que no se pierda.
one-line-mode =
    Se envió texto a la dirección { $address }, en la segunda línea, pero solo hay una línea habilitada (N = 0).
one-line-mode-fix = Pon N en 1 en el Function Set: 0x38 con un bus de 8 bits, o 0x28 con uno de 4 bits.
text-into-cgram = '{ $character }' fue a la CGRAM, donde modifica un carácter personalizado, y no a la pantalla.
text-into-cgram-fix =
    Después de cargar los glifos, envía una dirección de pantalla, como 0x80. Una dirección necesita su bit más
    significativo en 1: la segunda fila es 0xC0, ya que 0x40 por sí solo selecciona la CGRAM.
undefined-glyph =
    El carácter personalizado { $code } está en la pantalla, pero no se cargaron todas sus filas, así que muestra ruido.
undefined-glyph-fix =
    Carga primero todas las filas, empezando con el comando { $command }. Si querías el dígito { $code }, envía
    { $digit }.
utf8-text = { $character } llegó como { $bytes } bytes de UTF-8, y cada uno se mostró como un carácter.
load-it-as-a-glyph = Esta ROM no lo tiene: cárgalo como carácter personalizado y envía ese código.
use-the-rom-code = Envía el código que tiene en la propia ROM, { $code }.
address-gap =
    El display no tiene la dirección { $sent }. Aquí actúa como { $meant }; los chips reales pueden comportarse de otro
    modo.
address-gap-fix =
    Con dos líneas, usa de 0x00 a 0x27 y de 0x40 a 0x67: la segunda empieza en 40 hexadecimal, no en 40 decimal. Con
    una, usa de 0x00 a 0x4F.
off-screen-text =
    El texto fue a la dirección { $sent }, que no está en la pantalla. El texto no pasa por sí solo de una fila a la
    siguiente.
off-screen-text-fix =
    Probablemente querías la dirección { $meant }: envía primero { $command }. Si el texto debe desplazarse hasta quedar
    a la vista, no hay que cambiar nada.
zero-instruction = Un pulso de E envió 0x00 como comando. Ese comando no está en la hoja de datos, y aquí no hace nada.
zero-instruction-fix = Mantén E en bajo mientras no haya nada que enviar. Si querías la dirección 0, envía 0x80.
graphics-off =
    Se escribieron datos, pero el display arranca apagado (en modo power-down) y en blanco, y nunca se encendió.
graphics-off-fix = Envía 0x20 y luego 0x0C durante la inicialización.
extended-mode =
    { $byte } parece ser "{ $instruction }", pero seguía seleccionado el conjunto de instrucciones extendido (H = 1),
    así que no tuvo ese efecto.
extended-mode-fix = Después de ajustar Vop, el bias y la temperatura, envía 0x20 para volver al conjunto básico.
address-range =
    "{ $instruction }" queda fuera del display. Aquí la dirección da la vuelta y sigue desde el principio; los chips
    reales pueden comportarse de otro modo.
address-range-fix =
    La dirección X va de 0 a 83. La dirección Y cuenta bancos de ocho filas, de 0 a 5: divide el número de fila entre 8.
partial-byte = SCE subió después de { $bits } de los 8 pulsos de reloj de un byte, así que ese byte se descartó.
partial-byte-fix = Da exactamente ocho flancos de subida de SCLK por byte, y no subas SCE hasta después del último.
no-reset =
    Nunca hubo un pulso en RES. Tras el encendido, todos los registros tienen valores arbitrarios, así que un display
    real puede no mostrar nada.
no-reset-fix =
    Mantén RES en bajo durante al menos 100 ns, dentro de los 30 ms que siguen al encendido y antes del primer byte.
unwritten-ram = { $bytes ->
    [one] 1 de los { $size } bytes de la RAM nunca se escribió, así que se ve como ruido. Un reset no borra la RAM.
   *[other]
        { $bytes } de los { $size } bytes de la RAM nunca se escribieron, así que se ven como ruido. Un reset no borra
        la RAM.
}
unwritten-ram-fix = Durante la inicialización, escribe { $size } bytes de datos con valor 0.
vop-unusual =
    Vop es { $vop }, fuera del rango nominal de 49 a 90. Cada módulo es distinto, así que puede que se vea bien de todos
    modos.
vop-never-set = Nunca se ajustó Vop. Empieza en 0, lo que deja la pantalla en blanco.
vop-fix = Si la pantalla se ve pálida o negra, empieza con Vop 60 (0x21, 0xBC, 0x20) y ajusta a partir de ahí.
undefined-instruction = { $byte } no significa nada en el conjunto de instrucciones que estaba seleccionado.
undefined-instruction-fix =
    El bias y la temperatura necesitan el conjunto extendido: envía 0x21 antes y 0x20 después. Si querías enviar ese
    byte como puntos, pon D/C en alto.
