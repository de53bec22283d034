no-modules = no hay ningún módulo ni entidad en los archivos
no-such-top = `{ $name }` no puede ser el módulo principal: ningún módulo con ese nombre tiene salidas
other-tops = `{ $top }` se toma como módulo principal; también podría ser { $others }
choose-the-top = para simular otro, elígelo (--top NAME)
    .page = para simular otro, elígelo en la pestaña Conexiones
broken-top-ignored = `{ $name }` tiene un error aquí, así que en su lugar se simula `{ $top }`: { $problem }
top-ties-the-pins = `{ $name }` fija los pines del display a constantes, así que en su lugar se simula `{ $top }`
top-is-a-schematic =
    el módulo principal del proyecto es el esquemático { $schematic }, que no se puede simular, así que en su lugar se
    toma `{ $top }`
project-top-missing =
    { $file } indica que `{ $name }` es el módulo principal, pero no está en ningún archivo de código fuente, así que en
    su lugar se toma `{ $top }`
convert-the-schematic =
    para simular un esquemático, haz que tu herramienta lo exporte como Verilog o VHDL, y añade ese archivo
project-top-has-no-display =
    { $file } indica que `{ $name }` es el módulo principal, pero ese módulo no controla ningún display, así que en su
    lugar se toma `{ $top }`
no-outputs = `{ $name }` no tiene salidas, así que no puede controlar un display
no-test-bench-needed = no hace falta un testbench; proporciona el diseño que este pone a prueba
second-reset = `{ $name }` es un segundo reset, así que empieza en 1
rate-guessed = nada indica la frecuencia de `{ $name }`, así que funciona a { $rate }
rate-is-a-guess = `{ $name }` funciona a { $rate }, una suposición basada en { $origin }
constraint-unreadable = no se pudo leer esta restricción sobre `{ $name }`, así que no fija la frecuencia del reloj
set-the-clock = si tu placa es distinta, ajusta el reloj
no-clock = las salidas no dependen de ningún reloj
reset-level-guessed = no está claro con qué nivel `{ $name }` aplica el reset, así que { $level } es una suposición
set-the-reset-level = si no es correcto, ajusta el nivel del reset
second-clock = solo `{ $clock }` recibe un reloj, así que `{ $other }` es una entrada que nunca cambia
derive-the-second-clock = genera el segundo reloj a partir del primero, en un módulo principal propio
bad-clock-rate = la frecuencia del reloj debe llevar su unidad, como 50MHz, y no pasar de 1 GHz
bad-reset-level = el nivel del reset debe ser 0 o 1
bad-i2c-address = la dirección del adaptador I2C debe ser de 7 bits, en hexadecimal, como 0x27
no-such-backpack = ningún adaptador I2C tiene el cableado `{ $name }`
no-such-clock = el reloj debe ser un bit de una entrada, y no existe `{ $name }`
no-such-reset = el reset debe ser un bit de una entrada, y no existe `{ $name }`
no-such-output = se eligió `{ $name }` para un pin, pero el módulo principal no tiene esa salida
pins-not-found = no se encontraron los pines del display entre las salidas ({ $outputs })
choose-the-pins = elígelos (--pin ROLE=PORT): e, rs y data; o sda y scl; o sclk, din y dc
    .page = elígelos en la pestaña Conexiones: e, rs y data; o sda y scl; o sclk, din y dc
expected-input-value = se esperaba un número como 1, 0x2A o 8'b101, o un texto entre comillas dobles
input-value-too-wide = { $width ->
    [one] { $text } no cabe en 1 bit
   *[other] { $text } no cabe en { $width } bits
}

no-such-port-for-a-part = hay un periférico conectado a `{ $name }`, pero el módulo principal no tiene ese puerto
no-such-input-to-rest = se eligió un nivel de reposo para `{ $name }`, pero el módulo principal no tiene esa entrada
bad-part =
    un periférico es keypad (teclado matricial), digits (dígitos), sonar (sensor ultrasónico), button (pulsador), switch
    (interruptor), leds o none (ninguno), con sus puertos
bad-keypad = un teclado matricial necesita sus salidas y luego sus entradas, como `rows,columns`: 4 bits y 4, o 4 y 3
bad-sonar =
    un sensor ultrasónico necesita su disparo (trigger), que es una salida de un bit, y luego su eco (echo), que es una
    entrada de un bit
bad-digits =
    los dígitos necesitan una salida de 7 u 8 bits para los segmentos, y después pueden tener otra de hasta 16 bits para
    seleccionarlos
bad-control = un pulsador o un interruptor necesita una entrada, de hasta 64 bits
bad-leds = los LED necesitan una salida, de hasta 64 bits
active-low-by-name = { $count ->
    [one]
        la entrada { $names } se toma como activa en bajo, por el nombre de su puerto, así que vale 1 hasta que se pulsa
   *[other]
        las entradas { $names } se toman como activas en bajo, por los nombres de sus puertos, así que valen 1 hasta que
        se pulsan
}
active-low-by-use = { $count ->
    [one]
        la entrada { $names } vale 1 hasta que se pulsa; es una suposición, porque el diseño la usa como activa en bajo
   *[other]
        las entradas { $names } valen 1 hasta que se pulsan; es una suposición, porque el diseño las usa como activas en
        bajo
}
name-and-use-disagree =
    la entrada `{ $name }` vale 1 hasta que se pulsa, como indica su nombre, pero el diseño parece usarla como activa en
    alto
choose-the-rest-level = si tu placa es distinta, elige el nivel de reposo (--rest NAME=0)
    .page = si tu placa es distinta, elige el nivel de reposo en la pestaña Conexiones

rate-from-choice = tu elección
rate-from-default = el valor por defecto (nada indica la frecuencia)
rate-from-name = el nombre `{ $name }`
rate-from-parameter = el parámetro `{ $name }`
rate-from-oscillator = la configuración del oscilador o del PLL
rate-from-comment = un comentario en { $file }:{ $line }
rate-from-constraints = { $file }
