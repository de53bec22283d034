lesson-no-wait-after-clear-title = Falta el principio
lesson-no-wait-after-clear-symptom = La fila superior debería decir "Hello, world!", pero la mayor parte nunca llega.
lesson-no-wait-after-clear-hint =
    No todas las instrucciones tardan lo mismo. Mira la franja "ocupado" de la línea de tiempo, justo después de 0x01.
lesson-no-wait-after-clear-moral =
    Clear y Home tardan 1.52 ms, cuarenta veces lo que cualquier otra cosa, y las escrituras que llegan en ese tiempo se
    pierden.

lesson-stray-nibble-title = Un nibble de más
lesson-stray-nibble-symptom =
    La fila superior debería decir "Four wires", pero el display ni siquiera llega a inicializarse.
lesson-stray-nibble-hint =
    Cuenta los nibbles sueltos. Una vez que el 2 ha seleccionado los cuatro bits, todo debe llegar en pares.
lesson-stray-nibble-moral =
    Con cuatro cables, solo la cuenta de los pulsos de E dice qué mitad es cada una, así que uno de más altera todo lo
    que sigue.

lesson-command-bit-title = La segunda fila que desapareció
lesson-command-bit-symptom = Las filas deberían decir "First row" y "Second row", pero la segunda está vacía.
lesson-command-bit-hint =
    La segunda fila empieza en la dirección 0x40. Escribe 0x40 en el Constructor de instrucciones: ¿qué significa como
    comando?
lesson-command-bit-moral =
    Una dirección se envía con su bit de comando, 0x80. Por eso la segunda fila es 0xC0, y 0x40 por sí solo selecciona
    la memoria de glifos.

lesson-left-in-cgram-title = Perdido entre los glifos
lesson-left-in-cgram-symptom =
    La fila superior debería mostrar "I", un corazón y "LCDs", separados por espacios, pero la pantalla está en blanco.
lesson-left-in-cgram-hint =
    Los datos van adonde apunte el contador de direcciones. Míralo en la pestaña Memoria después de que se cargue el
    corazón.
lesson-left-in-cgram-moral =
    Después de cargar glifos, fija una dirección de pantalla. Hasta entonces, todos los datos siguen yendo a la memoria
    de glifos.

lesson-one-line-mode-title = Medio display
lesson-one-line-mode-symptom =
    Las filas deberían decir "Upstairs" y "Downstairs", pero la de arriba está demasiado oscura y la de abajo, vacía.
lesson-one-line-mode-hint = Escribe 0x30 en el Constructor de instrucciones y lee lo que dice cada bit.
lesson-one-line-mode-moral = El chip empieza con una sola línea. El bit N de Function Set activa la segunda.

lesson-row-order-title = Uno, tres, dos, cuatro
lesson-row-order-symptom = Las cuatro filas de este 20x4 deberían contar del uno al cuatro, pero están desordenadas.
lesson-row-order-hint =
    Abre la pestaña Memoria. El chip solo tiene dos líneas de 40, y la pantalla parte cada una por la mitad.
lesson-row-order-moral = Las filas de un 20x4 empiezan en 0x00, 0x40, 0x14 y 0x54. La fila 3 es el resto de la fila 1.

lesson-utf8-title = Un grado en japonés
lesson-utf8-symptom =
    La fila superior debería decir "21°C", pero hay dos caracteres extraños en lugar del símbolo de grado.
lesson-utf8-hint =
    `utf8` envía los bytes de una cadena tal como los guarda un compilador de C. Cuéntalos en la lista de
    transferencias.
lesson-utf8-moral =
    El display usa un byte por cada carácter, de su propia ROM. En la ROM A00, el símbolo de grado es 0xDF.

lesson-one-clock-pulse-title = Demasiado rápido para verlo
lesson-one-clock-pulse-symptom =
    La fila superior debería decir "Slow down", pero el display solo muestra los bloques del encendido.
lesson-one-clock-pulse-hint =
    Todos los bytes son correctos. Haz clic en el diagnóstico y mide un pulso de E en la línea de tiempo.
lesson-one-clock-pulse-moral = E debe permanecer en alto 450 ns a 3.3 V. Eso son 23 ciclos a 50 MHz, no uno.

lesson-extended-mode-title = El Nokia que se queda en blanco
lesson-extended-mode-symptom = Arriba a la izquierda debería decir "Nokia", pero la pantalla se queda en blanco.
lesson-extended-mode-hint = Este chip tiene dos conjuntos de instrucciones. ¿Cuál está seleccionado cuando llega 0x0C?
lesson-extended-mode-moral =
    0x21 selecciona el conjunto extendido, para Vop y bias. Después debe ir 0x20, o las instrucciones básicas se
    pierden.

lesson-uncleared-ram-title = Nieve en el Nokia
lesson-uncleared-ram-symptom =
    Arriba a la izquierda debería decir "Nokia" en una pantalla limpia, pero el texto está rodeado de ruido.
lesson-uncleared-ram-hint =
    No existe la instrucción Clear, y un reset no toca la RAM. ¿Cuántos bytes son 84 columnas por 6 bancos?
lesson-uncleared-ram-moral = La RAM empieza con ruido. Para borrarla, tienes que escribir tú los 504 bytes.

lesson-missing-letter-title = La letra que falta, en Verilog
lesson-missing-letter-symptom = La primera fila debería decir "Hello, FPGA!", pero falta su último carácter.
lesson-missing-letter-hint =
    Todos los bytes que se envían son válidos, así que no hay ningún diagnóstico. Haz clic en "¿No es lo que querías?",
    debajo del display, escribe el carácter que falta y busca la corrección.
lesson-missing-letter-moral =
    Cuando lo que pasa en los pines es válido, indica qué debería mostrar la pantalla. Luego lee la corrección antes de
    aplicarla: contando desde 0, las 16 palabras terminan en la 15.

lesson-skipped-state-title = La fila fuera de lugar, en VHDL
lesson-skipped-state-symptom = Las filas deberían decir "UP" y "DOWN", pero las dos palabras están en la primera.
lesson-skipped-state-hint =
    Haz clic en "¿No es lo que querías?", debajo del display. Escribe espacios encima de "DOWN", escribe esa palabra en
    la segunda fila y busca la corrección.
lesson-skipped-state-moral =
    Si nunca se entra en un estado, es que en otro lugar hay un estado siguiente equivocado. La corrección revive ese
    código y no toca el texto.
