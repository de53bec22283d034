setting-16x1-linear = 16x1-lineal
setting-size = Tamaño
setting-character-rom = ROM de caracteres
setting-supply-volts = Alimentación, V
setting-oscillator = Oscilador
setting-cold-start = Arranque en frío
setting-contrast = Contraste
setting-colour = Color
setting-green = verde
setting-blue = azul
setting-font = Fuente
setting-lesson = Lección
setting-names-of-the-glyphs = Nombres de los glifos
setting-glyph-0 = Glifo 0
setting-glyph-1 = Glifo 1
setting-glyph-2 = Glifo 2
setting-glyph-3 = Glifo 3
setting-glyph-4 = Glifo 4
setting-glyph-5 = Glifo 5
setting-glyph-6 = Glifo 6
setting-glyph-7 = Glifo 7
setting-clock = Reloj

rom-five-switches-five-messages = 5 interruptores, 5 mensajes
rom-the-smallest-controller-that-works-a =
    El controlador más pequeño que funciona: un contador genera E, y un índice recorre sin fin una ROM de comandos y
    caracteres. Con exactamente un interruptor activado se elige un mensaje; con ninguno o con varios se muestra el de
    reposo. Enseña que un único retardo fijo no sirve para todas las instrucciones. El original es VHDL en una
    DE10-Lite.
rom-as-published-every-entry-gets-200 =
    En Original, cada elemento recibe 200 µs, así que los 1.52 ms de Clear se tragan los siete siguientes y la primera
    pasada sale alterada. El modo Seguro espera tras el encendido y tras Clear, deja que RS se estabilice antes de que E suba, y
    lee los interruptores una vez por elemento.
rom-e-is-high-until-i-is = E en alto hasta que i vale
rom-the-entry-ends-when-i-is = El elemento acaba cuando i vale
rom-wait-after-power-on = Espera tras el encendido
rom-extra-wait-after-clear = Espera extra tras Clear
rom-e-rises-when-i-is = E sube cuando i vale
rom-read-the-switches-once-per-entry = Leer los interruptores una vez por elemento
rom-wait-for-the-supply-to-settle = espera una alimentación estable
rom-switches = Interruptores
rom-j-wraps = j se reinicia
rom-commands = Comandos
rom-imported-rom = ROM importada
rom-load-the-custom-glyphs = carga los glifos personalizados
rom-the-imported-entries = los elementos importados, en orden
rom-message-1 = Mensaje 1
rom-message-2 = Mensaje 2
rom-message-3 = Mensaje 3
rom-message-4 = Mensaje 4
rom-message-5 = Mensaje 5
rom-idle = reposo
rom-idle-message = Mensaje de reposo
rom-function-set-display-on-entry-mode = function set, display on, entry mode, Clear
rom-its-address-then-its-characters = su dirección y luego sus caracteres

four-bit-two-lines-on-four-wires = Dos líneas con cuatro cables
four-bit-the-datasheets-initialization-sequence-one-state =
    La secuencia de inicialización de la hoja de datos, con un estado por cada nibble o espera. Escribe dos líneas, las
    mantiene dos segundos y las borra; pulsa Reset para verlo de nuevo. El reset del controlador no afecta al display, y
    los tres nibbles iniciales de valor 3 son los que vuelven a sincronizarlos, incluso a mitad de un byte. El original
    es Verilog a 100 MHz.
four-bit-as-published-it-starts-after-15 =
    En Original, empieza a los 15 ms, lo que solo basta a 5 V. El modo Seguro espera los 40 ms que hacen falta a 3.3 V, y deja
    que termine un pulso de E antes de aceptar un reset.
four-bit-reset = Reset
four-bit-line-1 = Línea 1
four-bit-line-2 = Línea 2
four-bit-wait-after-reset = Espera tras el reset
four-bit-nibble-out-before-e-rises = Nibble listo antes de subir E
four-bit-e-high = E en alto
four-bit-wait-after-a-nibble = Espera tras un nibble
four-bit-wait-after-the-first-3 = Espera tras el primer 3
four-bit-wait-after-clear = Espera tras Clear
four-bit-wait-when-rs-changes = Espera al cambiar RS
four-bit-hold-the-text = Mantener el texto
four-bit-finish-a-pulse-of-e-before = Terminar el pulso de E antes de un reset
four-bit-mistake-addresses-without-their-command-bit = Error: direcciones sin su bit de comando
four-bit-3-wait-3-wait-3-then = 3, espera, 3, espera, 3 y 2 para 4 bits
four-bit-28-08-01-06-0f-as = 28, 08, 01, 06, 0F en pares de nibbles
four-bit-cursor-to-00-raise-rs = cursor a 00, sube RS
four-bit-each-character-high-nibble-first = cada carácter, primero el nibble alto
four-bit-drop-rs-cursor-to-40-raise = baja RS, cursor a 40, sube RS
four-bit-each-character-then-hold = cada carácter, y luego mantiene
four-bit-drop-rs-01-0f-and-stay = baja RS, 01, 0F, y se queda ahí

pet-live-pet = Mascota viva
pet-pet = Mascota
pet-feed = alimentar
pet-feed-choice = Alimentar
pet-play = jugar
pet-play-with-it = Jugar con ella
pet-sleep = dormir
pet-sleep-choice = Dormir
pet-heal = curar
pet-heal-choice = Curar
pet-one-beat-of-the-pets-life = Un latido de la vida de la mascota
pet-inputs = Entradas
pet-dead = muerta
pet-playing = jugando
pet-clear-the-flags = borra las banderas
pet-send-38-0c-01 = envía 38, 0C, 01
pet-have-the-painter-draw-face-0 = pide al pintor que dibuje la cara 0
pet-write-5-5-5 = escribe 5, 5, 5
pet-write-food-joy-energy = escribe FOOD, JOY, ENERGY
pet-wait-for-the-task-manager = espera al gestor de tareas
pet-have-the-painter-draw-the-face = pide al pintor que dibuje la cara
pet-write-the-three-digits = escribe los tres dígitos
pet-done = done
pet-idle-face = Cara en reposo
pet-neutral = neutra
pet-neutral-face = Cara neutra
pet-tired = cansada
pet-tired-face = Cara cansada
pet-sleeping-face = Cara dormida
pet-hungry = hambrienta
pet-hungry-face = Cara hambrienta
pet-sad = triste
pet-sad-face = Cara triste
pet-playing-face = Cara jugando
pet-bored = aburrida
pet-bored-face = Cara aburrida
pet-dead-face = Cara muerta
pet-virtual-pet = Mascota virtual
pet-three-modules-share-one-bus-a =
    Tres módulos comparten un bus. Un gestor de tareas vigila las entradas, un controlador decide qué redibujar, y un
    pintor toma el bus para cargar una cara en seis caracteres personalizados. E es simplemente un reloj lento, así que
    ninguna instrucción encuentra nunca el display ocupado. Enseña a usar handshakes. El original es Verilog a 50 MHz.
pet-as-published-the-machine-steps-as =
    En Original, la máquina avanza cuando E sube, así que RS no tiene tiempo de setup, y en reposo envía 00 con cada
    pulso. Seguro avanza mientras E está en bajo, mantiene E en bajo cuando no hay nada que enviar, y espera tras el
    encendido.
pet-face = Cara
pet-food = Comida
pet-joy = Alegría
pet-energy = Energía
pet-half-a-period-of-e = Medio periodo de E
pet-step-while-e-is-low = Avanzar con E en bajo
pet-no-strobe-while-idle = Sin pulsos en reposo
pet-task-manager = gestor de tareas
pet-21-vop-20-0c = 21, Vop, 20, 0C
pet-504-bytes-of-0 = 504 bytes en 0
pet-the-five-icons-in-turn = los cinco iconos, uno por uno
pet-two-banks-then-mascota-1 = dos bancos; luego mascota = 1
pet-done-1-read-draw = done = 1; lee draw
pet-each-bar-that-is-asked-for = cada barra que se pide
pet-an-action-icon-or-the-test = icono de acción o marca de prueba
pet-the-rabbits-face = la cara del conejo
pet-the-action-zone-or-the-test = zona de acción o marca de prueba
pet-the-columns-that-changed = las columnas que cambiaron
pet-message = mensaje
pet-draw-0 = draw 0
pet-an-edit = un cambio
pet-draw-1 = draw 1
pet-draw-2-5-7 = draw 2-5, 7
pet-draw-8-11 = draw 8-11
pet-draw-6-13 = draw 6, 13
pet-nokia-5110-rabbit = Conejo en Nokia 5110
pet-three-layers-over-spi-core-chooses =
    Tres capas sobre SPI: core elige un dibujo, config recorre sus bytes y master envía cada uno bit a bit. SCLK es de
    solo 2.6 kHz, así que puedes ver cómo se borra el ruido del encendido y cómo llega cada sprite, una columna de ocho
    puntos a la vez. El original es Verilog a 50 MHz.
pet-as-published-res-is-never-pulsed =
    En Original, nunca hay un pulso en RES, SCE está en alto solo 20 ns entre bytes, y Vop es un pálido 16, sin bias.
    Seguro da un pulso en RES, mantiene SCE en alto 200 ns, y fija valores nominales de Vop y bias.
pet-rest = Descanso
pet-health = Salud
pet-fun = Diversión
pet-mood = Ánimo
pet-start-up = arranque
pet-bars = barras
pet-clear-zone = borrar zona
pet-test-mark = marca de prueba
pet-happy = feliz
pet-stand-by = en espera
pet-erase-test-mark = borrar marca de prueba
pet-draw = Dibujar
pet-screen = Pantalla
pet-backlight = Luz de fondo
pet-full-picture = Imagen completa
pet-half-a-period-of-sclk = Medio periodo de SCLK
pet-sce-high-between-bytes = SCE en alto entre bytes
pet-res-low-at-power-on = RES en bajo en el encendido
pet-vop = Vop
pet-bias = Bias
pet-rabbit = conejo
pet-rabbit-choice = Conejo
pet-food-icon = Icono de comida
pet-rest-icon = Icono de descanso
pet-health-icon = Icono de salud
pet-fun-icon = Icono de diversión
pet-mood-icon = Icono de ánimo
pet-feeding = Comiendo
pet-healing = Curándose
pet-sleeping = Durmiendo
pet-playing-choice = Jugando
pet-test-mark-choice = Marca de prueba
pet-happy-face = Cara feliz

countdown-init = init
countdown-raspberry-pi-countdown = Cuenta regresiva en una Pi
countdown-software-in-place-of-logic-a =
    Software en lugar de lógica: una biblioteca llega al display solo a través de los registros GPIO del BCM2835, y un
    programa que la usa cuenta hacia atrás una vez por segundo. Haz tú las llamadas a la biblioteca y observa los
    registros. Aquí un ciclo de reloj es una escritura en memoria (store). El original es ensamblador ARM en una Pi
    Zero.
countdown-as-published-it-has-two-digits =
    En Original, tiene dos dígitos, lee los pulsadores solo entre esperas de un segundo, por lo que una pulsación corta
    se pierde, y se va atrasando, porque cada segundo es una espera más el trabajo. Seguro corrige las tres cosas.
countdown-pause-count = Pausar cuenta
countdown-count-down-from = Cuenta regresiva desde
countdown-left = izquierda
countdown-right = derecha
countdown-library-calls = Llamadas a la biblioteca
countdown-gpio = GPIO en 0x20200000
countdown-the-pi-starts-no-pin-is = la Pi arranca; aún no maneja ningún pin
countdown-make-the-pins-outputs-set-up = pines como salidas; inicializa el display
countdown-split-the-count-into-digits-write = separa la cuenta en dígitos y los escribe
countdown-wait-out-the-second = espera a que acabe el segundo
countdown-pause-reset-or-count-down = pausa, reset o cuenta hacia atrás
countdown-a-library-call-of-yours = una llamada tuya a la biblioteca
countdown-a-second-or-a-press = 1 s o una pulsación
countdown-new-count = cuenta nueva
countdown-paused-or-0 = en pausa, o 0
countdown-a-call = llamada
countdown-wait-before-init = Espera antes de init
countdown-e-high-and-e-low = E en alto y E en bajo
countdown-wait-after-a-slow-command = Espera tras un comando lento
countdown-one-second = Un segundo
countdown-show-more-than-two-digits = Mostrar más de dos dígitos
countdown-watch-the-buttons-while-asleep = Vigilar los pulsadores durante la espera
countdown-count-the-work-as-part-of = Contar el trabajo como parte del segundo

marquee-scrolling-text-and-an-animated-glyph = Texto móvil y glifo animado
marquee-the-text-is-sent-once-after =
    El texto se envía una sola vez. Después, una instrucción lo desplaza entero una columna, ya que la pantalla es solo
    una ventana sobre 40 columnas de memoria; y nueve transferencias redibujan el glifo 0 dondequiera que esté.
marquee-frame-1 = Cuadro 1
marquee-frame-2 = Cuadro 2
marquee-frame-3 = Cuadro 3
marquee-frame-4 = Cuadro 4
marquee-frame-5 = Cuadro 5
marquee-frame-6 = Cuadro 6
marquee-direction = Sentido
marquee-still = quieto
marquee-scrolling = Desplazamiento
marquee-columns-a-second = Columnas por segundo
marquee-frames = Cuadros
marquee-animation = Animación
marquee-frames-a-second = Cuadros por segundo
marquee-e-high-and-setup-time-before = E en alto y tiempo de setup previo
marquee-wait-after-a-transfer = Espera tras una transferencia
marquee-38-0c-06-01-and-the = 38, 0C, 06, 01 y el texto
marquee-count-down-both-timers = decrementa ambos temporizadores
marquee-40-and-the-next-eight-rows = 40 y las ocho filas siguientes
marquee-frame-due = toca cuadro
marquee-18-or-1c = 18 o 1C
marquee-shift-due = toca mover
marquee-new-text = texto nuevo

free-bench-free-bench-hd44780 = Banco libre: HD44780
free-bench-about-the-hd44780 =
    Sin controlador: solo tú. Primero se ejecuta el script a través de los pines; después, fija RS y las líneas de datos
    a mano y da un pulso en E. Las lecciones también están aquí.
free-bench-pulse-e = Dar pulso en E
free-bench-free-bench-nokia-5110 = Banco libre: Nokia 5110
free-bench-about-the-nokia =
    Sin controlador: solo tú. Primero se ejecuta el script a través de los pines; después, pon SCE en bajo, fija D/C y
    DIN a mano y da ocho pulsos en SCLK por cada byte. Las lecciones también están aquí.
free-bench-pulse-sclk = Dar pulso en SCLK
free-bench-script = Script
free-bench-control-pins = Pines de control
free-bench-data-pins = Pines de datos
free-bench-run-the-script-line-by-line = ejecuta el script, línea por línea
free-bench-the-pins-follow-your-switches = los pines siguen a tus interruptores
free-bench-the-script-ends = fin del script

own-files = Archivos
own-choices = Opciones
own-pins = Pines
own-parameters = Parámetros
own-signals-on-the-timeline = Señales en la línea de tiempo
own-expected-screen = Pantalla esperada
own-parts = Periféricos
own-rest-levels = Niveles de reposo
own-test = Prueba
own-your-own-design = Tu propio diseño
own-paste-your-verilog-systemverilog-or-vhdl =
    Pega tu Verilog, SystemVerilog o VHDL, o arrastra sus archivos, su carpeta o un zip. Funciona como lo haría en la
    placa.
own-recording = Grabación
own-facts = Información
own-ignore-timing-for-shortened-delays = Ignorar la temporización, para retardos acortados
own-the-trace-starts = La forma de onda empieza
own-at-power-on = en el encendido
own-your-trace = Tu forma de onda
own-the-displays-pins-from-a-simulation = Los pines del display, de una simulación o de una captura.
own-after-4-bit-set-up = tras inicializar en 4 bits
own-after-8-bit-set-up = tras inicializar en 8 bits
own-after-set-up = tras inicializar

limit-d-c-held-after-the-eighth = D/C mantenido tras la octava subida de SCLK
limit-d-c-steady-before-the-eighth = D/C estable antes de la octava subida de SCLK
limit-din-held-after-sclk-rises = DIN mantenido tras subir SCLK
limit-din-steady-before-sclk-rises = DIN estable antes de subir SCLK
limit-data-held-after-e-falls = Datos mantenidos tras bajar E
limit-data-steady-before-e-falls = Datos estables antes de bajar E
limit-e-rise-to-the-next-e = De una subida de E a la siguiente
limit-one-write-to-the-next = De una escritura a la siguiente
limit-power-on-to-the-first-write = Del encendido a la primera escritura
limit-res-low = RES en bajo
limit-rs-and-r-w-held-after = RS y R/W mantenidos tras bajar E
limit-rs-and-r-w-steady-before = RS y R/W estables antes de subir E
limit-sce-high = SCE en alto
limit-sce-steady-before-sclk-rises = SCE estable antes de subir SCLK
limit-sclk-high = SCLK en alto
limit-sclk-low = SCLK en bajo
limit-sclk-rise-to-the-next-sclk = De una subida de SCLK a la siguiente
limit-the-last-sclk-rise-to-sce = De la última subida de SCLK a la subida de SCE
limit-the-previous-sclk-rise-to-sce = De la subida anterior de SCLK a la bajada de SCE

gallery-battery = batería
gallery-cross = cruz
gallery-drop = gota
gallery-ellipsis = puntos suspensivos
gallery-euro = euro
gallery-frown = cara triste
gallery-ghost = fantasma
gallery-heart = corazón
gallery-lightning = rayo
gallery-open-heart = corazón hueco
gallery-padlock = candado
gallery-signal = señal
gallery-smile = sonrisa
gallery-star = estrella
gallery-thermometer = termómetro
gallery-tick = visto bueno

name-readmem-file = Archivo $readmem
export-controller-of-screen =
    Un controlador nuevo y sencillo que muestra la pantalla tal como queda la primera vez que se estabiliza, con un
    testbench y la asignación de pines. Omite los estados, los retardos, las entradas y el movimiento propios de este
    diseño. Está verificado en simulación, no en una placa.
export-controller-of-messages =
    Un controlador nuevo y sencillo que muestra tus mensajes, elegidos con cinco interruptores, con un testbench y la
    asignación de pines. Omite los estados y los retardos propios de este diseño. Está verificado en simulación, no en
    una placa.
export-sketch-of-screen =
    Un sketch que muestra la pantalla tal como queda la primera vez que se estabiliza. Omite los estados, los retardos,
    las entradas y el movimiento propios de este diseño: la biblioteca se encarga de la temporización. No se ha probado
    en una placa.
export-sketch-of-messages =
    Un sketch que muestra tus mensajes, elegidos con cinco interruptores. Omite los estados y los retardos propios de
    este diseño: la biblioteca se encarga de la temporización. No se ha probado en una placa.
export-sketch-of-motion =
    Un sketch que muestra tu texto, con su desplazamiento y su animación. Omite los estados y los retardos propios de
    este diseño: la biblioteca se encarga de la temporización. No se ha probado en una placa.
name-arduino-sketch = Sketch de Arduino
name-arduino-sketch-i2c-backpack = Sketch de Arduino, adaptador I2C
name-c-and-arduino = C y Arduino
name-intel-mif = Intel .mif
name-intel-hex = Intel HEX
name-rust = Rust
name-vhdl-controller = Controlador en VHDL
name-verilog = Verilog
name-verilog-controller = Controlador en Verilog
name-xilinx-coe = Xilinx .coe
name-your-glyphs-messages-and-pictures-as = Tus glifos, mensajes e imágenes como tablas. Omite el código que los envía.
name-all-on = todo encendido
name-bitmap = mapa de bits
name-blank = en blanco
name-button = pulsador
name-digits = dígitos
name-glyphs = glifos
name-inverse = inverso
name-keypad = teclado matricial
name-leds = leds
name-none = ninguno
name-normal = normal
name-sonar = sensor ultrasónico
name-switch = interruptor
