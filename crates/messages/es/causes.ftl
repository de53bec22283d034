nothing-sent = No se ha enviado nada en { $time }.
nothing-sent-fix =
    Comprueba que el reset se libere, que todas las esperas puedan terminar y si el diseño está esperando una entrada.
nothing-sent-yet = Todavía no se ha enviado nada.
nothing-sent-yet-fix = La inicialización espera 15 ms o más, así que simula durante más tiempo.
all-blocks = Todas las celdas muestran un bloque relleno, que es el código 0xFF.
all-blocks-fix = Comprueba que las líneas de datos reciban un valor y que el índice del texto no se salga de su tabla.
backpack-without-strobe =
    Llegan bytes al adaptador I2C, pero nunca hay un pulso en E. Envía cada nibble dos veces: primero con el bit de E en
    1 y luego en 0.
check-the-i2c-bus = Comprueba la dirección, que SDA y SCL no estén intercambiados y que el reset se libere.
check-the-i2c-bus-or-wait =
    Si hay actividad en el bus, comprueba la dirección y que SDA y SCL no estén intercambiados. Si no la hay, simula
    durante más tiempo.
check-reset-and-clock =
    Comprueba que el reset se libere, que el reloj funcione y que se hayan elegido las señales correctas como pines.
only-glyphs = Se cargaron glifos, pero no se escribió nada en la pantalla.
only-glyphs-fix = Después de cargar los glifos, envía una dirección de pantalla, como 0x80, y luego sus códigos.
no-text = Se enviaron instrucciones, pero ningún texto.
no-text-fix = Si la inicialización no ha terminado, simula durante más tiempo. El texto se envía con RS en alto.
cleared-last = Un Clear borró el texto, y después no se escribió nada.
cleared-last-fix =
    Envía Clear antes del texto, no después. Si el diseño debe terminar con la pantalla en blanco, no hay que cambiar
    nada.
switched-off = Se apagó el display y no se volvió a encender.
switched-off-fix = Envía 0x0C.
shifted-away = El texto se ha desplazado fuera de la parte visible.
shifted-away-fix =
    Envía Home, 0x02, para deshacer el desplazamiento. Si es un texto en movimiento, no hay que cambiar nada.
only-spaces = En la pantalla solo hay espacios o códigos sin puntos.
only-spaces-fix = Comprueba qué envía el diseño como texto y qué entradas lo eligen.
powered-down = El display está apagado (en modo power-down).
powered-down-fix = Envía 0x20 y luego 0x0C.
all-on-mode = Se ordenó al display encender todos sus puntos, 0x09, lo que oculta el contenido de la RAM.
blank-mode = El display está en el modo de pantalla en blanco, que oculta el contenido de la RAM.
use-normal-mode = Envía 0x0C para pasar al modo normal.
vop-zero = Vop es 0, lo que deja la pantalla en blanco sin importar lo que haya en la RAM.
vop-zero-fix = Ajústalo durante la inicialización: 0x21, 0xBC, 0x20.
no-data = Se enviaron instrucciones, pero ningún dato.
no-data-fix = Los datos se envían con D/C en alto.
uniform-ram = Todos los bytes de la RAM son iguales, así que no hay imagen.
uniform-ram-fix =
    Si se trata del borrado de la inicialización, simula durante más tiempo. Si no, comprueba qué envía el diseño y que
    lo último que haga no sea borrar.
late-reset =
    Hubo un pulso en RES después de la inicialización. Un reset apaga el display y pone Vop en 0, y la inicialización no
    se volvió a enviar.
late-reset-fix = Da un solo pulso en RES, antes de la primera instrucción, y luego mantenlo en alto.
no-lasting-harm = No tuvo consecuencias duraderas: el diseño lo corrigió después, o eso no cambió nada.
din-on-wrong-edge =
    DIN cambia cuando SCLK sube, que es justo cuando el display lo lee, así que todos los bytes llegan alterados. Leídas
    en el otro flanco, las mismas señales inicializan el display y dibujan en él.
din-on-wrong-edge-fix = Usa el modo 0 de SPI: cambia DIN cuando SCLK baja, y mantenlo estable mientras SCLK sube.
other-backpack-fix =
    Ajusta el mapa de pines del código a tu placa. Si la placa realmente es de ese tipo, elige el cableado { $meant }.
sclk-inverted = DIN está pensado para leerse cuando SCLK baja, pero el display lo lee cuando SCLK sube.
sclk-inverted-fix = Usa el modo 0 de SPI: cambia DIN cuando SCLK baja.
pin-inverted = El pin { $pin } está invertido.
pins-swapped = Los pines { $a } y { $b } están intercambiados.
pins-swapped-fix = Intercambia { $a } y { $b }, en los cables o en la asignación de pines.
bus-reversed = Los cables de datos están en orden inverso, con el bit más significativo en DB{ $bit }.
bus-reversed-fix =
    Pon el bit más significativo en DB7. Comprueba el orden de los cables y el sentido del rango del puerto.
bus-halves-swapped = Los pines DB0 a DB3 llevan la mitad del bus que corresponde a los pines DB4 a DB7.
bus-halves-swapped-fix =
    Pon el nibble alto en los pines DB4 a DB7. Con cuatro cables, esos son los cuatro que hay que usar.
low-nibble-first = Se envía primero el nibble bajo de cada byte.
low-nibble-first-fix = Envía la mitad alta, los bits 7 a 4, y luego la mitad baja.
least-bit-first = Cada byte se envía empezando por el bit menos significativo.
least-bit-first-fix = Envía primero el bit 7: elige la opción de MSB primero, o desplaza hacia la izquierda.
invert-rs = Debe estar en bajo para una instrucción y en alto para un dato. Inviértelo donde se le da valor.
invert-rw = Debe estar en bajo para escribir. Inviértelo donde se le da valor.
invert-e = Debe estar en bajo entre escrituras y dar pulsos en alto. Inviértelo donde se le da valor.
invert-sce = Es activo en bajo: debe estar en bajo mientras se envía un byte. Inviértelo donde se le da valor.
invert-res = Es activo en bajo: debe dar un pulso en bajo y luego quedarse en alto. Inviértelo donde se le da valor.
invert-data = Un nivel alto es un 1. Invierte el pin donde se le da valor.
stray-nibble =
    El texto sale alterado y al final sobra medio byte. Un pulso de E de más o de menos ha emparejado cada nibble con el
    vecino equivocado.
stray-nibble-fix = Busca un glitch en E, o un pulso que falte, donde el texto empieza a salir mal.
nack-then-bytes =
    Nada respondió con ACK a la dirección I2C { $address }, pero después se enviaron bytes, así que se dieron por
    recibidos.
nack-then-bytes-fix =
    En una simulación sin modelo del adaptador I2C, no hay que cambiar nada. En una placa, comprueba la dirección, las
    resistencias de pull-up y la alimentación.
nack = Se llamó a la dirección I2C { $address } y nunca hubo un ACK, así que no llegó nada al display.
nack-fix =
    La mayoría de los adaptadores I2C están en 0x27, y los que llevan un PCF8574A, en 0x3F. Comprueba los puentes de
    soldadura A0 a A2, las resistencias de pull-up y la alimentación. Un testbench debe poner SDA en bajo para dar el
    ACK.
address-shifted =
    Esa dirección es { $meant } desplazada un bit. Envía los siete bits de la dirección y luego el bit R/W.
backpack-addresses = La dirección de un adaptador I2C va de 0x20 a 0x27 o de 0x38 a 0x3F, y la mayoría están en 0x27.
fix-the-cause-first = Corrige eso primero.
code-into-cgram =
    El código { $code } llegó justo después de las filas de un glifo, así que fue a la CGRAM como una fila más, y no a
    la pantalla.
code-into-cgram-fix =
    Después de cargar los glifos, envía una dirección de pantalla, como 0x80. En un sketch, llama a setCursor después de
    createChar.
tab-as-text =
    Se envió como texto un tabulador, { $code }. El display lo muestra como el carácter personalizado { $glyph }.
tab-as-text-fix = Envía espacios, o fija la dirección de la columna.
line-end-as-text =
    Se envió como texto un fin de línea, { $code }. El display lo muestra como el carácter personalizado { $glyph }.
line-end-as-text-fix =
    El display no tiene salto de línea. Usa print en vez de println, y envía 0xC0 para ir a la segunda fila.
entry-mode-decrements =
    El Entry mode { $mode } mueve la dirección a la izquierda después de cada carácter, así que el texto se sale de la
    pantalla a medida que se escribe.
entry-mode-shifts =
    El Entry mode { $mode } desplaza toda la pantalla después de cada carácter, así que el texto se sale de ella a
    medida que se escribe.
entry-mode-fix = Envía 0x06, que mueve la dirección a la derecha y no desplaza la pantalla.
flicker = La pantalla se borra y se vuelve a dibujar cada { $period }, así que una real parpadea o se ve tenue.
flicker-fix =
    Envía Clear una sola vez, durante la inicialización. Para actualizar, fija la dirección con 0x80 y escribe encima
    del texto anterior.
frame-wraps =
    Un cuadro completo de { $size } bytes empezó en X = { $x }, Y = { $y }, así que la imagen queda desplazada y lo que
    se sale reaparece por el lado opuesto.
frame-wraps-fix = Envía 0x80 y 0x40 antes de cada cuadro.
glyph-overwritten =
    Hay espacio para ocho glifos, y se cargó un noveno encima del glifo { $slot } antes de que este llegara a mostrarse.
    Los códigos 8 a 15 muestran los mismos ocho.
glyph-overwritten-fix =
    Usa como máximo ocho a la vez en la pantalla. Toma los demás de la ROM, o cárgalos cuando aparezca la pantalla que
    los usa.
leftover-text =
    Se escribió un texto más corto encima de uno más largo, y tras él quedó el carácter anterior '{ $character }', en la
    dirección { $address }.
leftover-text-fix = Rellena el texto con espacios hasta la mayor longitud que pueda tener.
row-order =
    El texto se pasó del final de la fila { $row } y siguió en la fila { $next }. En la memoria, las filas de este
    módulo están en el orden 1, 3, 2, 4.
row-order-fix = Fija la dirección de cada fila: 0x80, { $second }, { $third } y { $fourth }.
repeated-writes = Casi todos los caracteres se enviaron dos veces seguidas.
repeated-writes-fix =
    Da un solo pulso de E por carácter. Busca un estado por el que se pase dos veces, o una señal de inicio que dure más
    que una escritura.
glyph-address-unshifted =
    Se cargó un glifo completo después de { $command }. Esa es la dirección de la fila { $glyph } del glifo 0, así que
    las filas fueron a parar a los glifos 0 y 1.
glyph-address-unshifted-fix = Multiplica el número del glifo por 8: el glifo { $glyph } empieza en { $command }.
wider-module =
    Las filas 3 y 4 se direccionaron con 0x94 y 0xD4, como en un display de 20x4. En este, de 16x4, eso queda a cuatro
    celdas del borde izquierdo.
wider-module-fix = Para empezar en el borde izquierdo, envía 0x90 y 0xD0. Si tu display es de 20x4, elige ese tamaño.
four-bit-on-eight-wires =
    El Function Set { $sent } eligió el modo de 4 bits, pero el diseño envía bytes completos por ocho cables. El display
    toma la mitad alta de cada uno y, con cada dos mitades, forma un byte.
four-bit-on-eight-wires-fix = Para un bus de 8 bits, envía { $meant } en vez de { $sent }.
left-high = E sube y nunca baja, mientras los datos siguen cambiando. Un byte solo se captura cuando E baja.
left-high-fix = Vuelve a poner E en bajo después de cada pulso, antes de que cambien los datos.
left-reading = R/W está en alto siempre que se envía texto, así que cada carácter es una lectura y no se escribe nada.
left-reading-fix = Vuelve a poner R/W en bajo después de cada lectura de la bandera de ocupado.
for-mcp23017 =
    Es una suposición, pero estos bytes parecen ser para un MCP23017: uno de cada dos elige su puerto. Un PCF8574 los
    pone todos en los pines del display.
for-built-in-i2c =
    Es una suposición, pero estos bytes parecen ser para un display con I2C integrado, como un ST7032 o un AiP31068:
    cada instrucción va después de un byte de control. Un PCF8574 los pone todos en los pines del display.
other-chip-fix =
    Si tu adaptador I2C lleva un PCF8574, usa un driver para ese chip. Si de verdad tienes el otro chip, lcdlab no puede
    mostrarlo.
choose-the-register =
    Este adaptador I2C se toma como un MCP23008, en el que hay que elegir el puerto antes de cada byte. Si el driver es
    para un PCF8574, elige el cableado habitual. Si no, comprueba la dirección y que el reset se libere.
din-with-rising-edge = DIN cambia con el flanco de subida de SCLK, como en los modos 1 o 2 de SPI.
other-backpack = Los bytes son para un adaptador I2C con el cableado { $meant }, y este se toma como { $actual }.
other-expander = El expansor de ese adaptador es un MCP23008.
works-once-rewired = Con solo corregir eso, las mismas señales inicializan el display y dibujan en él.

stays-high = { $pin } permanece en alto todo el tiempo.
stays-low = { $pin } permanece en bajo todo el tiempo.
stays-unknown = { $pin } permanece en un nivel desconocido (X, U o Z) todo el tiempo.
so-nothing-latched = Por eso nunca se captura nada.
so-input-unknown = Por eso no se sabe qué recibe el display.
so-data-as-instructions = Por eso lo que iba destinado a la pantalla se ejecuta como instrucciones.
so-instructions-as-data = Por eso las instrucciones de inicialización se toman como datos.
so-only-reads = Por eso cada pulso es una lectura y no se escribe nada.
so-held-in-reset = Por eso el display se mantiene en reset y lo ignora todo.
so-never-selected = Por eso el display nunca se selecciona y lo ignora todo.
so-bytes-change = Por eso cada byte que necesita el otro nivel llega convertido en un byte distinto.
stuck-unknown-fix =
    Dale un valor a { $pin } en el reset, y comprueba que reciba su valor de un único lugar y que el reset se aplique.
stuck-strobe-fix =
    Comprueba que el reset se libere, que el reloj funcione, que todas las esperas puedan terminar y que { $pin } sea la
    señal correcta.
stuck-rw-fix = Pon R/W en bajo para escribir, o conéctalo a tierra.
stuck-res-fix = RES es activo en bajo: dale un pulso en bajo al principio y luego mantenlo en alto.
stuck-pin-fix = Comprueba que { $pin } reciba un valor, que esté asignado al pin correcto y que su cable no esté roto.

counter-wraps = { $width ->
    [one] `{ $name }` tiene 1 bit, así que vuelve a 0 después de 1.
   *[other] `{ $name }` tiene { $width } bits, así que vuelve a 0 después de { $largest }.
}
waits-for-constant =
    La línea { $comparison } espera a que ese contador supere o alcance { $limit }, lo que nunca ocurre, y el display se queda
    esperando.
waits-for-signal =
    La línea { $comparison } espera a que ese contador supere o alcance un valor de { $bits } bits, lo que nunca ocurre, y el display
    se queda esperando.
widen-the-counter = Dale a `{ $name }` { $bits } bits o más.

sent-by-line = Lo envió la línea { $line }.
sent-in-state = Se envió en el estado { $state }.
follows-from = Esto es consecuencia del diagnóstico { $rule }.
