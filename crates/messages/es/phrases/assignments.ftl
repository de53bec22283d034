counter-assignment = Un contador, en Verilog
counter-title = Un contador
counter-task-1 = Cada pulsación de KEY[1] suma uno al número de la fila 2, hasta 99. KEY[0] lo pone a cero.
counter-task-2 =
    Un pulsador real rebota durante un milisegundo, más o menos, y aun así eso debe contar como una sola pulsación.
counter-check-it-starts-at-0 = empieza en 0
counter-check-three-presses-make-3 = tres pulsaciones dan 3
counter-check-twelve-presses-make-12 = doce pulsaciones dan 12
counter-check-key-0-clears-it = KEY[0] lo pone a cero
counter-check-two-bouncing-presses-make-2 = dos pulsaciones con rebotes dan 2

lock-assignment = Una cerradura con clave, en Verilog
lock-title = Una cerradura con clave
lock-task-1 =
    La clave 2580 seguida de # abre la cerradura: la fila 1 dice "Open" y led_open se enciende. * la vuelve a cerrar.
lock-task-2 = Con cualquier otra clave, la fila 1 dice "Wrong code" durante un segundo, y luego "Locked".
lock-check-it-starts-locked = empieza cerrada
lock-check-the-code-opens-it = la clave la abre
lock-check-locks-it-again = * la vuelve a cerrar
lock-check-a-wrong-code-is-refused = una clave incorrecta se rechaza durante un segundo
lock-check-the-code-works-after-a = la clave funciona después de una incorrecta

parking-assignment = Un sensor de estacionamiento, en VHDL
parking-title = Un sensor de estacionamiento
parking-task-1 =
    Mide el eco del sensor ultrasónico y enciende los LED desde la derecha: uno a menos de 60 cm, dos a menos de 30 cm y
    los tres a menos de 10 cm.
parking-check-none-at-100-cm = ninguno a 100 cm
parking-check-one-at-50-cm = uno a 50 cm
parking-check-two-at-20-cm = dos a 20 cm
parking-check-three-at-5-cm = tres a 5 cm
parking-check-it-follows-the-object = sigue al objeto
