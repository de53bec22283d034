worker-stopped = uma parte do lcdlab parou ({ $error })
compile-timeout = a compilação demorou mais que o limite de um minuto
