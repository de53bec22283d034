lesson-no-wait-after-clear-title = O começo que falta
lesson-no-wait-after-clear-symptom = A linha de cima deveria mostrar "Hello, world!", mas a maior parte nunca chega.
lesson-no-wait-after-clear-hint =
    Nem toda instrução leva o mesmo tempo. Veja a faixa "ocupado" na linha do tempo, logo depois de 0x01.
lesson-no-wait-after-clear-moral =
    Clear e Home levam 1.52 ms, quarenta vezes o tempo de qualquer outra instrução, e as escritas feitas nesse intervalo
    se perdem.

lesson-stray-nibble-title = Um nibble a mais
lesson-stray-nibble-symptom = A linha de cima deveria mostrar "Four wires", mas o display nem chega a ser inicializado.
lesson-stray-nibble-hint = Conte os nibbles avulsos. Depois que o 2 seleciona quatro bits, tudo precisa vir em pares.
lesson-stray-nibble-moral =
    Com quatro fios, só a contagem dos pulsos de E diz qual metade é qual, por isso um pulso a mais corrompe tudo o que
    vem depois.

lesson-command-bit-title = A segunda linha que sumiu
lesson-command-bit-symptom = As linhas deveriam mostrar "First row" e "Second row", mas a segunda está vazia.
lesson-command-bit-hint =
    A segunda linha começa no endereço 0x40. Digite 0x40 no construtor de instruções: o que ele significa como comando?
lesson-command-bit-moral =
    Um endereço é enviado com o seu bit de comando, 0x80. Por isso a segunda linha é 0xC0, e 0x40 sozinho seleciona a
    memória de glifos.

lesson-left-in-cgram-title = Perdido entre os glifos
lesson-left-in-cgram-symptom =
    A linha de cima deveria mostrar "I", um coração e "LCDs", com espaços entre eles, mas a tela está em branco.
lesson-left-in-cgram-hint =
    Os dados vão para onde o contador de endereço aponta. Observe-o na aba Memória depois que o coração é carregado.
lesson-left-in-cgram-moral =
    Depois de carregar os glifos, defina um endereço da tela. Até lá, todos os dados continuam indo para a memória de
    glifos.

lesson-one-line-mode-title = Meio display
lesson-one-line-mode-symptom =
    As linhas deveriam mostrar "Upstairs" e "Downstairs", mas a de cima está escura demais e a de baixo está vazia.
lesson-one-line-mode-hint = Digite 0x30 no construtor de instruções e leia o que cada bit diz.
lesson-one-line-mode-moral = O chip começa com uma só linha. O bit N do Function Set habilita a segunda.

lesson-row-order-title = Um, três, dois, quatro
lesson-row-order-symptom = As quatro linhas deste 20x4 deveriam contar de um a quatro, mas estão fora de ordem.
lesson-row-order-hint = Abra a aba Memória. O chip só tem duas linhas de 40, e a tela dobra cada uma delas ao meio.
lesson-row-order-moral = As linhas de um 20x4 começam em 0x00, 0x40, 0x14 e 0x54. A linha 3 é a continuação da linha 1.

lesson-utf8-title = Um grau em japonês
lesson-utf8-symptom =
    A linha de cima deveria mostrar "21°C", mas dois caracteres estranhos aparecem no lugar do símbolo de grau.
lesson-utf8-hint =
    `utf8` envia os bytes de uma string do jeito que um compilador C os armazena. Conte-os na lista de transferências.
lesson-utf8-moral =
    O display recebe um byte para cada caractere, da sua própria ROM. Na ROM A00, o símbolo de grau é 0xDF.

lesson-one-clock-pulse-title = Rápido demais para ver
lesson-one-clock-pulse-symptom =
    A linha de cima deveria mostrar "Slow down", mas o display só mostra os blocos da energização.
lesson-one-clock-pulse-hint = Todos os bytes estão certos. Clique no diagnóstico e meça um pulso de E na linha do tempo.
lesson-one-clock-pulse-moral =
    O pino E precisa ficar em nível alto por 450 ns em 3.3 V. Isso dá 23 ciclos a 50 MHz, e não um.

lesson-extended-mode-title = O Nokia que fica em branco
lesson-extended-mode-symptom = O canto superior esquerdo deveria mostrar "Nokia", mas a tela fica em branco.
lesson-extended-mode-hint = Este chip tem dois conjuntos de instruções. Qual deles está selecionado quando 0x0C chega?
lesson-extended-mode-moral =
    0x21 seleciona o conjunto estendido, para Vop e bias. Depois precisa vir 0x20, senão as instruções básicas se
    perdem.

lesson-uncleared-ram-title = Chuvisco no Nokia
lesson-uncleared-ram-symptom =
    O canto superior esquerdo deveria mostrar "Nokia" em uma tela limpa, mas o texto está cercado de ruído.
lesson-uncleared-ram-hint =
    Não existe instrução Clear, e um reset não mexe na RAM. Quantos bytes há em 84 colunas por 6 bancos?
lesson-uncleared-ram-moral = A RAM começa com ruído. Para apagá-la, você mesmo precisa escrever todos os 504 bytes.

lesson-missing-letter-title = A letra que falta, em Verilog
lesson-missing-letter-symptom = A primeira linha deveria mostrar "Hello, FPGA!", mas falta o último caractere.
lesson-missing-letter-hint =
    Todos os bytes enviados são válidos, por isso não há diagnóstico. Clique em "Não é o que você queria?", abaixo do
    display, digite o caractere que falta e busque a correção.
lesson-missing-letter-moral =
    Quando os pinos seguem as regras, diga o que a tela deveria mostrar. Depois, leia a correção antes de aplicá-la:
    contando a partir de 0, as 16 palavras terminam em 15.

lesson-skipped-state-title = A linha no lugar errado, em VHDL
lesson-skipped-state-symptom = As linhas deveriam mostrar "UP" e "DOWN", mas as duas palavras estão na primeira.
lesson-skipped-state-hint =
    Clique em "Não é o que você queria?", abaixo do display. Digite espaços por cima de "DOWN", digite essa palavra na
    segunda linha e busque a correção.
lesson-skipped-state-moral =
    Um estado em que nunca se entra indica um próximo estado errado em outro lugar. A correção traz esse código de volta
    à vida, e não mexe no texto.
