worker-not-loaded = no se pudo cargar una parte de lcdlab; en la primera visita necesita conexión a la red
other-release = una parte de lcdlab es de otra versión; recarga la página
worker-stopped = una parte de lcdlab se detuvo ({ $error })
compile-timeout = la compilación superó el límite de un minuto
trace-truncated =
    La página conserva el primer millón de cambios, hasta el instante { $end }. La línea de comandos comprueba formas de
    onda de cualquier longitud.
