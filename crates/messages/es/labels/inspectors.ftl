clock-and-delays = Reloj y retardos
tall-font-needs-one-line = La fuente de 5x10 necesita una pantalla de una línea: elige el tamaño 8x1 o 16x1-lineal.
registers-and-delays = Registros y retardos
address-holds = La dirección { $address } contiene { $code }
about-ddram =
    Las celdas subrayadas están en la pantalla, y el contador de direcciones apunta a la del recuadro. Haz clic en una
    para ir a su escritura.
glyph-is-noise = { $address } ruido
address-counter = Contador de direcciones
busy-for = Ocupado durante
ready = listo
display-shift = Desplazamiento
shifted-left = { $count } a la izquierda
next-strobe = Próximo pulso
low-nibble = nibble bajo
new-byte = byte nuevo
two-lines = dos líneas
one-line = una línea
display-on = display encendido
display-off = display apagado
cursor = cursor
no-cursor = sin cursor
blink = parpadeo
no-blink = sin parpadeo
counts-up = incrementa
counts-down = decrementa
mode-shifts = desplaza
no-shift = no desplaza
modes = Modos
bits-received = Bits recibidos
power-down = apagado (power-down)
active = activo
vertical = vertical
horizontal = horizontal
extended = extendido
basic = básico
bank-number = Banco { $number }
about-nokia-ram = El byte marcado es el de X e Y. ?? indica que nunca se escribió y contiene ruido.
show-the-source = Mostrar el código fuente
no-state-register = Ningún registro parece un estado, es decir, el selector de una sentencia case.
state-register = Registro de estado
why-this-state = ¿Por qué este estado?
choose-a-state = Elegir un estado
stop-on-entering = Detener al entrar en
state-diagram-having-come = Diagrama de estados. Ahora está en { $state }, y viene de { $previous }.
state-diagram = Diagrama de estados. Ahora está en { $state }.
states = Estados
reading-the-trace = Leyendo la forma de onda
cancelled = Se canceló.
try-a-sample-trace = Probar un ejemplo
open-a-waveform = Abrir una forma de onda…
openable-waveforms =
    VCD, VCD comprimido con gzip, una sesión de sigrok, o CSV de sigrok o de Saleae, de cualquier tamaño. También puedes
    arrastrarlo a la página. El archivo se queda en tu equipo; un enlace o un archivo de proyecto solo contiene los
    pines del display.
chip-on-these-pins = { $chip } en estos pines, durante { $time }.
change-the-pins = Cambiar los pines
assume-initialized = Suponer que se inicializó
capture-may-be-late = Llegan datos antes de cualquier inicialización, así que puede que la captura haya empezado tarde.
found-by-itself = detección automática
backpack-wiring = Cableado del adaptador I2C
how-to-name-pins =
    Indica una señal para cualquier función, o none para dejarla sin conectar. Las demás se detectan solas.
height-of-the-timeline = Altura de la línea de tiempo
count-of-transfers = { $count ->
    [one] { $count } transferencia
   *[other] { $count } transferencias
}
timeline-keys =
    Formas de onda. Las flechas izquierda y derecha van de flanco en flanco, más y menos ajustan el zoom, y A y B
    colocan los cursores.
span-with-cycles = { $count ->
    [one] De A a B: { $span }, { $count } ciclo
   *[other] De A a B: { $span }, { $count } ciclos
}
span-between-cursors = De A a B: { $span }
how-to-measure = Clic para rebobinar, Shift+clic para medir
zoom-out = Alejar
zoom-in = Acercar
zoom-to-all = Todo
follow-live = Seguir en vivo
follow = Seguir
cursor-a = Cursor A
cursor-b = Cursor B
measurement = Medición
transfers = Transferencias
state-not-reached = { $name } = { $value }, no alcanzado
lane-findings = diagnóst.
lane-decoded = decodif.
lane-state = estado
lane-busy = ocupado
lane-bus = bus
