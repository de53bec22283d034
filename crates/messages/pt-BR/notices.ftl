no-glyph-slot = Não há posição de glifo livre para { $characters }.
no-glyph-slot-in-a00 =
    Não há posição de glifo livre para { $characters }. A ROM A02 tem o suficiente desses caracteres para liberar
    espaço.
no-dots = Não há desenho de pontos para { $characters }; desenhe um glifo no lugar.
text-cropped = Parte do texto não cabe na tela.
in-setting = { $setting }: { $notice }
set-after-the-end = { $name } recebe valor no instante { $time }, depois do fim da execução.
module-from-trace = A forma de onda informa com qual módulo foi gerada: { $settings }.
trace-ends-early = A forma de onda termina em { $end }, antes de { $time }.
capture-starts-late =
    Chegam dados antes de qualquer inicialização. Se a captura começou depois dela, acrescente --start { $bus }.
    .page =
        Chegam dados antes de qualquer inicialização. Se a captura começou depois dela, indique isso em "A forma de onda
        começa".
