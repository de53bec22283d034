worker-stopped = uma parte do lcdlab parou ({ $error })
compile-timeout = a compilação demorou mais que o limite de um minuto
not-read = Não foi possível ler: { $problem }.
at-line = Linha { $line }: { $problem }
trace-has-no-pins = Os pinos do display não foram encontrados.
problem = { $problem }
