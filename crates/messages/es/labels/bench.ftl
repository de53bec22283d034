bench = Banco
safe-preset = Seguro
as-published = Original
safe-preset-note =
    El modo Seguro espera lo suficiente para el módulo más lento. Original tiene los retardos que publicaron sus autores, con
    sus fallos incluidos.
published-preset-note =
    Estos son los retardos de sus autores, con sus fallos incluidos. El modo Seguro espera lo suficiente para el módulo más
    lento.
preset = Preajuste
buttons-and-knobs = Pulsadores y controles
character = Carácter
count-of-clocks = ciclos, { $time }
row-comma-column = Fila,columna
value = Valor
contrast-supply-and-more = Contraste, alimentación y más
display-module = Módulo del display
reset-button = Reset ({ $name })
too-slow-to-run = { $name }: demasiado lento de simular
digits-shown = Dígitos: { $digits }
led-off = apagado
led-on = encendido
distance-in-cm = Distancia en cm
short-trigger = El disparo del sensor ultrasónico dura { $length }, y un HC-SR04 necesita 10 µs.
answer-it-anyway = Responder de todos modos
display = Display
click-a-cell = Haz clic en una celda para ir a la escritura que puso su contenido
paused-at-the-lost-write =
    En pausa en la escritura que iba destinada ahí, en el instante { $time }. Haz clic en Reproducir para continuar.
paused-at-the-write =
    En pausa en la escritura que llenó esa celda, en el instante { $time }. Haz clic en Reproducir para continuar.
no-write-recorded = La grabación no contiene ninguna escritura en ese lugar.
damage-with-marks =
    Este es el resultado de ese error, en el instante { $time }. Las celdas enmarcadas no muestran lo que se envió.
screen-after-the-error = Esta es la pantalla en el instante { $time }, después de ese error.
go-there = Ir ahí
replay = Repetir
design-has-finished = El diseño ha terminado y ha borrado su pantalla.
state-of-the-display = Estado del display
no-next-transfer = No hay una transferencia siguiente: el código fuente está esperando una entrada o ha terminado.
pause = Pausar
play = Reproducir
no-next-state = No hay un estado siguiente: la máquina está esperando una entrada o ha terminado.
transport = Controles de la simulación
restart-from-power-on = Reiniciar desde el encendido
speed = Velocidad
simulated-time = Tiempo simulado
step = Paso
step-back-one-transfer = Retroceder una transferencia
step-one-transfer = Avanzar una transferencia
one-clock = Un ciclo
next-state = Estado siguiente
rewound = rebobinado
paused = en pausa
speed-reached = alcanza { $ratio }
state-by-state = Estado por estado
speed-1-us = 1 µs por segundo
speed-10-us = 10 µs por segundo
speed-100-us = 100 µs por segundo
speed-1-ms = 1 ms por segundo
speed-10-ms = 10 ms por segundo
speed-100-ms = 100 ms por segundo
real-time = Tiempo real
speed-10-times = 10× tiempo real
speed-100-times = 100× tiempo real
as-fast-as-possible = Velocidad máxima
nokia-shows = { $count ->
    [one] Display Nokia 5110: { $count } punto encendido
   *[other] Display Nokia 5110: { $count } puntos encendidos
}
display-is-blank = Display: en blanco
display-shows = Display: { $text }
