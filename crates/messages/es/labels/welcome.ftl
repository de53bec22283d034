job-message = Escribir un mensaje
job-message-detail = Con tildes y todo, en un módulo de cualquier tamaño
job-character = Dibujar un carácter
job-character-detail = Míralo en el display y copia su código
job-picture = Poner una imagen en un Nokia
job-picture-detail = A partir de una foto, o dibujada punto por punto
job-code = Simular mi código
job-code-detail = Pega Verilog o VHDL y descubre por qué su pantalla está mal
job-waveform = Revisar una forma de onda
job-waveform-detail = De un simulador o de un analizador lógico
job-class = Dar una clase
job-class-detail = Prepara una práctica en un solo enlace y califica las entregas
about-lcdlab = lcdlab ejecuta tu diseño en un display HD44780 o Nokia 5110 simulado, pin por pin, y te dice por qué la pantalla está mal.

worker-not-loaded = no se pudo cargar una parte de lcdlab; en la primera visita necesita conexión a la red
other-release = una parte de lcdlab es de otra versión; recarga la página

page-title = lcdlab: un laboratorio para experimentar con HD44780 y Nokia 5110
loading-lcdlab = Cargando lcdlab…
welcome-heading = Inicio
reload = Recargar
page-stopped = lcdlab se detuvo porque { $problem }. Tu trabajo guardado está intacto.
because-of-a-bug = hubo un fallo interno
new-release = Hay una nueva versión de lcdlab lista.
page-not-loaded = lcdlab no se pudo cargar. Necesita WebAssembly y, en la primera visita, conexión a la red. ({ $problem })
