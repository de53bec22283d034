worker-stopped = una parte de lcdlab se detuvo ({ $error })
compile-timeout = la compilación superó el límite de un minuto
