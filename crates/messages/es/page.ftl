worker-stopped = una parte de lcdlab se detuvo ({ $error })
compile-timeout = la compilación superó el límite de un minuto
not-read = No se pudo leer: { $problem }.
at-line = Línea { $line }: { $problem }
trace-has-no-pins = No se encontraron los pines del display.
problem = { $problem }
