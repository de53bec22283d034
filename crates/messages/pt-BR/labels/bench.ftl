bench = Bancada
safe-preset = Seguro
as-published = Como publicado
safe-preset-note =
    "Seguro" espera o bastante para o módulo mais lento. "Como publicado" tem os atrasos dos autores, com falhas e tudo.
published-preset-note =
    Estes são os atrasos dos autores, com falhas e tudo. "Seguro" espera o bastante para o módulo mais lento.
preset = Predefinição
buttons-and-knobs = Botões e controles
character = Caractere
count-of-clocks = ciclos, { $time }
row-comma-column = Linha,coluna
value = Valor
contrast-supply-and-more = Contraste, alimentação e mais
display-module = Módulo do display
reset-button = Reset ({ $name })
too-slow-to-run = { $name }: lento demais para executar
digits-shown = Dígitos: { $digits }
led-off = apagado
led-on = aceso
distance-in-cm = Distância em cm
short-trigger = O trigger do sensor ultrassônico dura { $length }, e um HC-SR04 precisa de 10 µs.
answer-it-anyway = Responder mesmo assim
display = Display
click-a-cell = Clique em uma célula para ir à escrita que preencheu a célula
paused-at-the-lost-write =
    Em pausa na escrita que deveria preenchê-la, no instante { $time }. "Executar" continua daqui.
paused-at-the-write = Em pausa na escrita que preencheu a célula, no instante { $time }. "Executar" continua daqui.
no-write-recorded = A gravação não tem nenhuma escrita nessa posição.
damage-with-marks =
    Este é o resultado desse erro, no instante { $time }. As células marcadas não mostram o que foi enviado.
screen-after-the-error = Esta é a tela no instante { $time }, depois desse erro.
go-there = Ir até lá
replay = Repetir
design-has-finished = O projeto terminou e apagou a tela.
state-of-the-display = Estado do display
no-next-transfer = Não há próxima transferência: a origem dos sinais está esperando por uma entrada, ou já terminou.
pause = Pausar
play = Executar
no-next-state = Não há próximo estado: a máquina está esperando por uma entrada, ou já terminou.
transport = Controles da execução
restart-from-power-on = Reiniciar desde a energização
speed = Velocidade
simulated-time = Tempo simulado
step = Passo
step-back-one-transfer = Voltar uma transferência
step-one-transfer = Avançar uma transferência
one-clock = Um ciclo
next-state = Próximo estado
rewound = retrocedido
paused = em pausa
speed-reached = atingindo { $ratio }
state-by-state = Estado por estado
speed-1-us = 1 µs por segundo
speed-10-us = 10 µs por segundo
speed-100-us = 100 µs por segundo
speed-1-ms = 1 ms por segundo
speed-10-ms = 10 ms por segundo
speed-100-ms = 100 ms por segundo
real-time = Tempo real
speed-10-times = 10× o tempo real
speed-100-times = 100× o tempo real
as-fast-as-possible = Velocidade máxima
nokia-shows = { $count ->
    [1] Display Nokia 5110: { $count } ponto aceso
   *[other] Display Nokia 5110: { $count } pontos acesos
}
display-is-blank = Display: em branco
display-shows = Display: { $text }
