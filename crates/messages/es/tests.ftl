test-too-long = una prueba tiene un límite de { $kibibytes } KiB
test-too-many-checks = una prueba tiene un límite de { $limit } comprobaciones
test-empty = la prueba no tiene pasos
test-unknown-step = no hay ningún paso llamado `{ $word }`
test-bad-step = este paso no se puede leer a partir de aquí
test-nearest-step = el paso más parecido es `{ $form }`
test-bad-time = se esperaba un tiempo de hasta una hora, con su unidad, como 200ms o 2.5s
test-bad-count = se esperaba un número entero entre { $least } y { $most }
test-bad-key = ningún teclado matricial tiene la tecla `{ $key }`; las teclas son de 0 a 9, de A a D, * y #
bad-distance = se esperaba una distancia entre 2cm y 400cm
test-has-a-mistake = la prueba tiene un error: { $error }
test-needs-own-design = solo tu propio código Verilog o VHDL puede tener una prueba

check-does-not-compile-at = no compila: { $file }:{ $line }: { $error }
check-does-not-run = no se puede ejecutar: { $error }
check-too-slow = el diseño es demasiado lento de simular, así que se detuvo en el instante { $time }
check-no-input = { $count ->
    [0] el diseño no tiene entradas, y la prueba necesita { $names }
   *[other] el diseño no tiene ninguna entrada llamada { $names }; tiene { $known }
}
check-no-signal = { $count ->
    [0] el diseño no tiene ninguna salida ni señal llamada { $names } que se pueda simular
   *[other] el diseño no tiene ninguna salida ni señal llamada { $names } que se pueda simular; tiene { $known }
}
check-presses-a-bus = `{ $name }` tiene { $width } bits, y solo se puede pulsar un bit
check-no-keypad = no se encontró ningún teclado matricial entre los puertos del diseño
check-no-such-key = el teclado matricial del diseño no tiene la tecla `{ $key }`
check-no-sonar = no se encontró ningún sensor ultrasónico entre los puertos del diseño
check-trigger-too-short = el sensor ultrasónico no responde a un pulso de disparo de { $length }; necesita 10 µs
check-no-digits = no se encontraron dígitos de 7 segmentos entre los puertos del diseño
choose-the-part = indica los puertos del periférico (--part KIND=PORTS)
    .page = indica los puertos del periférico en la pestaña Conexiones
check-no-display = no se encontró ningún display entre los puertos del diseño
check-text-on-a-nokia = un display Nokia no tiene texto, así que solo se puede comprobar su pantalla completa
check-no-such-row = la prueba mira la fila { $row }, pero la última fila del display es la { $rows }
check-row-lacks = la fila { $row } debería contener { $expected }, pero muestra { $shown }
check-screen-lacks = la pantalla debería contener { $expected }, pero muestra { $shown }
check-digits-differ = los dígitos deberían ser "{ $expected }", pero son "{ $shown }"
check-value-differs = `{ $name }` debería valer { $expected }, pero vale { $shown }
check-has-an-error = hay un error en los pines del display: { $rule }, por primera vez en el instante { $time }
submission-unreadable = no se pueden leer sus archivos: { $problem }
submission-crashed = el propio lcdlab falló al procesar la entrega

check-failed = La comprobación "{ $name }" falla en la línea { $line } de la prueba: { $reason }.
check-failed-fix = Observa qué hace el diseño después de los pasos anteriores a esa línea.
fix-passes-the-check = { $others ->
    [0] Con este cambio se superan todas las comprobaciones.
    [one] Con este cambio se supera la comprobación. Todavía falla otra.
   *[other] Con este cambio se supera la comprobación. Todavía fallan otras { $others }.
}
fix-of-a-check-not-found = { $count ->
    [one] No se encontró ninguna corrección: el único cambio que se probó no supera la comprobación.
   *[other]
        No se encontró ninguna corrección: ninguno de los { $count } cambios que se probaron supera a la vez esta
        comprobación y las que ya se superan.
}
fix-of-a-check-out-of-reach =
    No se buscó ninguna corrección: la comprobación no falla por lo que muestra el diseño. Si se trata de un error en
    los pines, abre la comprobación y mira los diagnósticos.

recording-too-long =
    las entradas han cambiado demasiadas veces desde el encendido; reinicia la simulación y vuelve a hacerlo
recording-shows-nothing =
    el diseño no tiene display, dígitos ni LED estables cuyo estado pueda verificar una comprobación

waits-for-a-press = La pantalla sigue en blanco hasta que se pulsa `{ $name }`. Eso se probó, y aparece texto.
waits-for-a-level =
    La pantalla sigue en blanco hasta que `{ $name }` vale { $level }. Se probó ese valor, y aparece texto.
waits-for-a-key =
    La pantalla sigue en blanco hasta que se pulsa una tecla. Se probó la tecla `{ $key }`, y aparece texto.
press-it = Pulsa esa entrada en una prueba (--test FILE), con el paso `press { $name }`.
    .page = Pulsa `{ $name }` en la placa, debajo del display.
set-it = Dale ese valor y simula durante más tiempo: --set '{ $name }={ $level }@{ $time }'.
    .page = Pon `{ $name }` en { $level } en la placa, debajo del display.
press-the-key = Púlsala en una prueba (--test FILE), con el paso `keys { $key }`.
    .page = Pulsa `{ $key }` en el teclado matricial, debajo del display.
