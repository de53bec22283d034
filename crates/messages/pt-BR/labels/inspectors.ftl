clock-and-delays = Clock e atrasos
tall-font-needs-one-line = A fonte 5x10 precisa de uma tela de uma só linha: escolha o tamanho 8x1 ou 16x1-linear.
registers-and-delays = Registradores e atrasos
address-holds = O endereço { $address } contém { $code }
about-ddram =
    As células sublinhadas estão na tela, e a que tem moldura é a apontada pelo contador de endereço. Clique em uma para
    ir à escrita dela.
glyph-is-noise = { $address } ruído
address-counter = Contador de endereço
busy-for = Ocupado por
ready = pronto
display-shift = Deslocamento
shifted-left = { $count } à esquerda
next-strobe = Próximo pulso
low-nibble = nibble baixo
new-byte = novo byte
two-lines = duas linhas
one-line = uma linha
display-on = display ligado
display-off = display desligado
cursor = cursor
no-cursor = sem cursor
blink = pisca
no-blink = não pisca
counts-up = incrementa
counts-down = decrementa
mode-shifts = desloca
no-shift = não desloca
modes = Modos
bits-received = Bits recebidos
power-down = power-down
active = ativo
vertical = vertical
horizontal = horizontal
extended = estendido
basic = básico
bank-number = Banco { $number }
about-nokia-ram = O byte marcado está em X e Y. ?? nunca foi escrito e contém ruído.
show-the-source = Mostrar o código-fonte
no-state-register = Nenhum registrador parece guardar um estado, isto é, ser o seletor de um comando case.
state-register = Registrador de estado
why-this-state = Por que este estado?
choose-a-state = Escolha um estado
stop-on-entering = Parar ao entrar em
state-diagram-having-come = Diagrama de estados. Agora em { $state }, vindo de { $previous }.
state-diagram = Diagrama de estados. Agora em { $state }.
states = Estados
reading-the-trace = Lendo a forma de onda
cancelled = Cancelado.
try-a-sample-trace = Experimentar um exemplo
open-a-waveform = Abrir uma forma de onda…
openable-waveforms =
    VCD, VCD compactado com gzip, uma sessão do sigrok, ou CSV do sigrok ou do Saleae, de qualquer tamanho. Você também
    pode soltar o arquivo na página. Ele fica no seu computador; um link ou um arquivo de projeto guarda apenas os pinos
    do display.
chip-on-these-pins = { $chip } nestes pinos, durante { $time }.
change-the-pins = Alterar os pinos
assume-initialized = Considerar inicializado
capture-may-be-late = Chegam dados antes de qualquer inicialização, por isso a captura pode ter começado tarde.
found-by-itself = automática
backpack-wiring = Pinagem do adaptador I2C
how-to-name-pins = Indique um sinal para qualquer função, ou none para deixá-la desconectada. Os demais são detectados.
height-of-the-timeline = Altura da linha do tempo
count-of-transfers = { $count ->
    [1] { $count } transferência
   *[other] { $count } transferências
}
timeline-keys =
    Formas de onda. As setas para a esquerda e para a direita vão de borda em borda, mais e menos dão zoom, A e B
    posicionam os cursores.
span-with-cycles = { $count ->
    [1] A até B: { $span }, { $count } ciclo
   *[other] A até B: { $span }, { $count } ciclos
}
span-between-cursors = A até B: { $span }
how-to-measure = Clique para voltar, Shift+clique para medir
zoom-out = Reduzir
zoom-in = Ampliar
zoom-to-all = Tudo
follow-live = Seguir ao vivo
follow = Seguir
cursor-a = Cursor A
cursor-b = Cursor B
measurement = Medição
transfers = Transferências
state-not-reached = { $name } = { $value }, não alcançado
lane-findings = diagnóst.
lane-decoded = decodif.
lane-state = estado
lane-busy = ocupado
lane-bus = barram.
