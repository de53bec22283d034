link-did-not-open = No se pudo abrir este enlace: { $problem }.
assignment-did-not-open = No se pudo abrir la práctica: { $problem }.
the-source = el código fuente
no-source-to-open = Este diseño no tiene código fuente: { $problem }.
not-kept = Eso no se guardó; { $problem }.
preset-replaces-values =
    Este preajuste tiene su propio valor para { $names }, en lugar del tuyo. Con Deshacer recuperas el tuyo.
nothing-was-changed = No se cambió nada; { $problem }.
language-not-changed = No se cambió el idioma: { $problem }.
did-not-open = No se pudo abrir { $name }: { $problem }.
nothing-was-added = No se añadió nada: { $problem }.
nothing-to-run = no contiene Verilog ni VHDL
opened-as-an-answer =
    Se abrió con el enunciado y las comprobaciones de la práctica. Con Atrás vuelves al diseño que estaba abierto.
opened-as-a-new-design = Se abrió como un diseño nuevo. El que estaba abierto queda guardado en Abrir.
opening = Abriendo…
other-file-too-large = no es una forma de onda ni una imagen, y los demás archivos tienen un límite de { $limit } MiB
image-too-large = las imágenes tienen un límite de 40 MB
image-damaged = la imagen está dañada
copy-refused = El navegador no permitió que la página copiara. Selecciona el texto y cópialo tú.
there-is-no-zip = No se generó el zip: { $problem }.
another-design-earlier-saved =
    Este es otro diseño, así que sus conexiones se detectan de nuevo. El diseño, tal como estaba, queda guardado en
    Abrir, y con Deshacer lo recuperas.
another-design-undo =
    Este es otro diseño, así que sus conexiones se detectan de nuevo. Con Deshacer recuperas lo que habías elegido.
files-added = Se añadió al diseño: { $names }.
files-replaced-earlier-saved =
    Se reemplazó: { $names }. El diseño, tal como estaba, queda guardado en Abrir, y con Deshacer lo recuperas.
files-replaced = Se reemplazó: { $names }. Con Deshacer recuperas lo que había.
files-already-there = El diseño ya tiene esto.
names-and-more = { $names } y { $count } más
file-removed = Se quitó { $name }. Con Deshacer lo recuperas.
file-unreadable = el navegador no pudo leerlo; si ha cambiado en el disco, vuelve a abrirlo
the-files = el conjunto de archivos
folder-too-large = la carpeta supera el límite de { $limit } elementos
dropped-file-too-large = { $name } supera el límite de { $limit } MiB
open-in-lcdlab = Abrir en lcdlab
width-of-the-bench = Ancho del banco
project-file = Archivo de proyecto
screen-as-png = Pantalla en PNG
recording-as-vcd = Grabación en VCD
source-files-as-zip = Código fuente en zip
tables-as = Tablas: { $label }
format = Formato
nothing-was-exported = No se exportó nada: { $problem }.
code = Código
board = Placa
clock = Reloj
bus = Bus
four-bit = 4 bits
eight-bit = 8 bits
file = Archivo
copy = Copiar
copied-the-file = Se copió el archivo.
download = Descargar
download-all-as-zip = Descargar todo en zip
exported-code = Código exportado
import-from-code = Importar desde código
export = Exportar
help = Ayuda
close = Cerrar
help-about =
    Un controlador maneja los pines de un chip simulado, y solo el chip decide qué se muestra. Elige uno de los
    controladores incluidos, o arrastra a la página tu propio Verilog, VHDL o forma de onda. En Diagnósticos verás por
    qué una pantalla está mal. Tu trabajo se guarda automáticamente en este navegador, y el botón lcdlab te lleva de
    vuelta a la pantalla inicial.
shortcuts = Atajos
keyboard-keys = Teclas
action = Acción
open-a-folder = Abrir una carpeta…
paste-code = Pegar código…
start-afresh = Empezar de cero
openable-files =
    Tu propio Verilog o VHDL (archivos o un zip), una forma de onda (VCD, VCD comprimido con gzip, sesión de sigrok,
    CSV), un proyecto, un script, una imagen, o código fuente con glifos, una ROM de mensajes o un mapa de bits. También
    puedes arrastrar archivos o una carpeta a cualquier parte de la página. Los archivos nunca salen de tu equipo.
saved-in-this-browser = Guardado en este navegador
nothing-saved-yet = Todavía no hay nada. Todo lo que abras o edites se guarda aquí.
name-not-kept = El nombre no se guardó: el almacenamiento del navegador está lleno o bloqueado.
name-it = Ponle nombre
delete-for-good = ¿Eliminar para siempre?
delete = Eliminar
undo = Deshacer
redo = Rehacer
help-and-shortcuts = Ayuda y atajos
share = Compartir
back-to-the-start = ¿Qué quieres hacer?
controller = Controlador
language-not-kept = No se recordará el idioma: el almacenamiento del navegador está lleno o bloqueado.
language-of-the-page = Idioma de la página
loading = Cargando…
this-cannot-be-shown = Esto no se puede mostrar: { $problem }.
try-again = Reintentar
too-large-for-a-link = Esto es demasiado grande para un enlace. Envía el archivo de proyecto.
too-long-for-a-chat = Es demasiado largo para muchos chats, así que quizá te sirva más el archivo de proyecto.
link-copied = Enlace copiado.
copy-this-link = Copia este enlace:
link = Enlace
copy-embed-code = Copiar código para incrustar
copied-the-embed-code = Se copió el código para incrustar.
dismiss = Descartar
notices = Avisos
working = Procesando
open-as-verilog = Abrir como Verilog
open-as-vhdl = Abrir como VHDL
editors-and-inspectors = Editores e inspectores
it-was-cancelled = se canceló
not-saved =
    El almacenamiento del navegador está lleno o bloqueado, así que tu trabajo no se está guardando ahí. Por ahora se
    conserva en la dirección de esta página: usa Compartir, o Exportar y Archivo de proyecto, para conservarlo
    definitivamente.
not-saved-or-kept =
    El navegador no tiene espacio para esto, o se niega a guardarlo, así que se perdería al recargar. Usa Exportar y
    Archivo de proyecto.
keys-play = Espacio o K
play-or-pause = Reproducir o pausar
keys-step = . y ,
shortcut-step = Ir a la transferencia siguiente o a la anterior
keys-redo = Ctrl+Shift+Z o Ctrl+Y
this-list = Esta lista
keys-indent = Tab, Shift+Tab
shortcut-indent = En el código fuente: aumentar y reducir la sangría. Después de Escape, Tab sale del editor
shortcut-comment = En el código fuente: comentar o descomentar las líneas
keys-hold = Espacio, Enter
shortcut-hold = En la placa: mantener presionado el pulsador. Con Shift, o Shift y un clic, se queda presionado
keys-numbers = 1 a 9
shortcut-numbers =
    En los pulsadores de la placa: mantenerlos presionados, contando desde la izquierda. En el teclado matricial,
    escribir sus teclas
keys-draw = Flechas, Espacio
shortcut-draw = En un dibujo: moverse y usar la herramienta
keys-paint = Shift+flechas
shortcut-paint = En un dibujo: pintar al moverse
keys-edges = ← y →
shortcut-edges = En la línea de tiempo: el flanco anterior o el siguiente; con Shift, desplazar la vista
keys-zoom = + y -
shortcut-zoom = En la línea de tiempo: zoom. También con la rueda, con Ctrl o después de un clic
keys-cursors = A y B
shortcut-cursors = En la línea de tiempo: poner un cursor en el instante que se muestra
tab-start = Inicio
tab-trace = Ondas
tab-source = Código
tab-wiring = Conexiones
tab-tests = Pruebas
tab-expected = Esperado
tab-messages = Mensajes
tab-glyphs = Glifos
tab-faces = Caras
tab-sprites = Sprites
tab-script = Script
tab-machine = Máquina
tab-memory = Memoria
tab-lessons = Lecciones
