nothing-sent = Nada foi enviado em { $time }.
nothing-sent-fix =
    Verifique se o reset é liberado, se toda espera pode terminar e se o projeto não está esperando por uma entrada.
nothing-sent-yet = Nada foi enviado ainda.
nothing-sent-yet-fix = A inicialização espera 15 ms ou mais, então execute por mais tempo.
all-blocks = Todas as células mostram um bloco cheio, que é o código 0xFF.
all-blocks-fix = Verifique se as linhas de dados são acionadas e se o índice do texto não sai dos limites da tabela.
backpack-without-strobe =
    Os bytes chegam ao adaptador I2C, mas o pino E nunca pulsa. Envie cada nibble duas vezes: com o bit de E em 1 e
    depois em 0.
check-the-i2c-bus = Confira o endereço e verifique se SDA e SCL não estão trocados e se o reset é liberado.
check-the-i2c-bus-or-wait =
    Se há atividade no barramento, confira o endereço e verifique se SDA e SCL não estão trocados. Se não há, simule por
    mais tempo.
check-reset-and-clock =
    Verifique se o reset é liberado, se o clock está oscilando e se os sinais certos foram escolhidos como pinos.
only-glyphs = Foram carregados glifos, mas nada foi escrito na tela.
only-glyphs-fix = Depois de carregar os glifos, envie um endereço da tela, como 0x80, e então os códigos deles.
no-text = Foram enviadas instruções, mas nenhum texto.
no-text-fix = Se a inicialização ainda não terminou, execute por mais tempo. O texto é enviado com RS em nível alto.
cleared-last = O texto foi apagado por um Clear, e nada foi escrito depois.
cleared-last-fix =
    Envie o Clear antes do texto, e não depois. Se a intenção é que o projeto termine com a tela em branco, não é
    preciso mudar nada.
switched-off = O display foi desligado e não foi ligado de novo.
switched-off-fix = Envie 0x0C.
shifted-away = O texto foi deslocado para fora da área visível.
shifted-away-fix =
    Envie Home, 0x02, para desfazer o deslocamento. Se o texto está rolando pela tela, não é preciso mudar nada.
only-spaces = Na tela só há espaços, ou códigos sem nenhum ponto.
only-spaces-fix = Verifique o que o projeto envia como texto e quais entradas o selecionam.
powered-down = O display está desligado (modo power-down).
powered-down-fix = Envie 0x20 e depois 0x0C.
all-on-mode = O display recebeu a instrução de acender todos os pontos, 0x09, o que esconde o conteúdo da RAM.
blank-mode = O display está no modo de tela em branco, o que esconde o conteúdo da RAM.
use-normal-mode = Envie 0x0C para usar o modo normal.
vop-zero = Vop é 0, o que deixa a tela em branco, seja qual for o conteúdo da RAM.
vop-zero-fix = Configure-o durante a inicialização: 0x21, 0xBC, 0x20.
no-data = Foram enviadas instruções, mas nenhum dado.
no-data-fix = Os dados são enviados com D/C em nível alto.
uniform-ram = Todos os bytes da RAM são iguais, por isso não há imagem.
uniform-ram-fix =
    Se essa é a limpeza feita na inicialização, execute por mais tempo. Caso contrário, verifique o que o projeto envia
    e se ele não limpa a tela por último.
late-reset =
    Houve um pulso em RES depois da inicialização. Um reset desliga o display e zera Vop, e a inicialização não foi
    enviada de novo.
late-reset-fix = Dê um único pulso em RES, antes da primeira instrução, e depois mantenha-o em nível alto.
no-lasting-harm = Isso não deixou consequências: ou o projeto corrigiu o problema depois, ou nada chegou a mudar.
din-on-wrong-edge =
    DIN muda na subida de SCLK, justamente quando o display o lê, por isso todos os bytes chegam corrompidos. Lidos na
    outra borda, os mesmos sinais inicializam o display e desenham nele.
din-on-wrong-edge-fix = Use o modo 0 do SPI: mude DIN na descida de SCLK e mantenha-o estável na subida.
other-backpack-fix =
    Ajuste o mapa de pinos do código à sua placa. Se a placa for mesmo daquele tipo, escolha a pinagem { $meant }.
sclk-inverted = DIN foi gerado para ser lido na descida de SCLK, mas o display o lê na subida.
sclk-inverted-fix = Use o modo 0 do SPI: mude DIN na descida de SCLK.
pin-inverted = O pino { $pin } está invertido.
pins-swapped = Os pinos { $a } e { $b } estão trocados.
pins-swapped-fix = Troque { $a } e { $b } de lugar, nos fios ou na atribuição de pinos.
bus-reversed = Os fios de dados estão na ordem inversa, com o bit mais significativo em DB{ $bit }.
bus-reversed-fix =
    Coloque o bit mais significativo em DB7. Verifique a ordem dos fios e o sentido do intervalo da porta.
bus-halves-swapped = DB0 a DB3 levam a metade do barramento que deveria estar em DB4 a DB7.
bus-halves-swapped-fix = Coloque o nibble alto em DB4 a DB7. Com quatro fios, são esses os quatro pinos a usar.
low-nibble-first = O nibble baixo de cada byte é enviado primeiro.
low-nibble-first-fix = Envie a metade alta, os bits 7 a 4, e depois a metade baixa.
least-bit-first = Cada byte é enviado começando pelo bit menos significativo.
least-bit-first-fix = Envie o bit 7 primeiro: escolha MSB first, ou desloque para a esquerda.
invert-rs = Ele deve ficar em nível baixo para instruções e em nível alto para dados. Inverta-o onde ele é acionado.
invert-rw = Ele deve ficar em nível baixo para escrever. Inverta-o onde ele é acionado.
invert-e = Ele deve ficar em nível baixo entre as escritas e pulsar em nível alto. Inverta-o onde ele é acionado.
invert-sce = Ele é ativo em nível baixo: deve ficar baixo enquanto um byte é enviado. Inverta-o onde ele é acionado.
invert-res =
    Ele é ativo em nível baixo: deve dar um pulso baixo e depois permanecer alto. Inverta-o onde ele é acionado.
invert-data = O nível alto representa 1. Inverta o sinal onde ele é acionado.
stray-nibble =
    O texto está corrompido, e sobra meio byte no final dele. Um pulso de E a mais ou a menos fez cada nibble formar par
    com o vizinho errado.
stray-nibble-fix = Procure um glitch em E, ou um pulso que falta, onde o texto começa a sair errado.
nack-then-bytes =
    Nenhum dispositivo confirmou (ACK) o endereço I2C { $address }, mas vieram bytes em seguida, por isso eles foram
    considerados recebidos.
nack-then-bytes-fix =
    Em uma simulação sem modelo do adaptador I2C, não é preciso mudar nada. Na placa, verifique o endereço, os pull-ups
    e a alimentação.
nack = O endereço I2C { $address } foi chamado e nunca houve confirmação (ACK), por isso nada chegou ao display.
nack-fix =
    A maioria dos adaptadores I2C fica em 0x27, e os que têm um PCF8574A, em 0x3F. Verifique os jumpers de solda A0 a
    A2, os pull-ups e a alimentação. Um testbench precisa levar SDA ao nível baixo para confirmar.
address-shifted = Esse valor é { $meant } deslocado de um bit. Envie os sete bits do endereço e depois o bit R/W.
backpack-addresses = Um adaptador I2C fica entre 0x20 e 0x27 ou entre 0x38 e 0x3F, e a maioria fica em 0x27.
fix-the-cause-first = Corrija essa causa primeiro.
code-into-cgram =
    O código { $code } veio logo depois das linhas de um glifo, por isso foi para a CGRAM como mais uma linha, e não
    para a tela.
code-into-cgram-fix =
    Depois de carregar os glifos, envie um endereço da tela, como 0x80. Em um sketch, chame setCursor depois de
    createChar.
tab-as-text =
    Uma tabulação, { $code }, foi enviada como texto. O display a mostra como o caractere personalizado { $glyph }.
tab-as-text-fix = Envie espaços, ou defina o endereço da coluna.
line-end-as-text =
    Uma quebra de linha, { $code }, foi enviada como texto. O display a mostra como o caractere personalizado
    { $glyph }.
line-end-as-text-fix =
    O display não tem quebra de linha. Use print em vez de println, e envie 0xC0 para ir à segunda linha da tela.
entry-mode-decrements =
    O Entry Mode { $mode } move o endereço para a esquerda após cada caractere, por isso o texto sai da tela à medida
    que é escrito.
entry-mode-shifts =
    O Entry Mode { $mode } desloca a tela inteira após cada caractere, por isso o texto sai da tela à medida que é
    escrito.
entry-mode-fix = Envie 0x06, que move o endereço para a direita e deixa a tela parada.
flicker = A tela é apagada e redesenhada a cada { $period }, por isso uma tela real fica piscando ou parece fraca.
flicker-fix =
    Apague a tela uma única vez, na inicialização. Para atualizá-la, defina o endereço com 0x80 e escreva por cima do
    texto antigo.
frame-wraps =
    Um quadro inteiro de { $size } bytes começou em X = { $x }, Y = { $y }, por isso a imagem fica deslocada e dá a
    volta na tela.
frame-wraps-fix = Envie 0x80 e 0x40 antes de cada quadro.
glyph-overwritten =
    Há espaço para oito glifos, e um nono foi carregado por cima do glifo { $slot } antes que este chegasse a ser
    mostrado. Os códigos 8 a 15 mostram os mesmos oito.
glyph-overwritten-fix =
    Use no máximo oito na tela ao mesmo tempo. Pegue os outros da ROM, ou carregue-os quando chegar a tela em que
    aparecem.
leftover-text =
    Um texto mais curto foi escrito por cima de um mais longo, e o '{ $character }' antigo sobrou depois dele, no
    endereço { $address }.
leftover-text-fix = Complete o texto com espaços até o maior comprimento que ele pode ter.
row-order =
    O texto passou do fim da linha { $row } da tela e continuou na linha { $next }. Na memória, as linhas deste módulo
    ficam na ordem 1, 3, 2, 4.
row-order-fix = Defina o endereço de cada linha da tela: 0x80, { $second }, { $third } e { $fourth }.
repeated-writes = Quase todos os caracteres foram enviados duas vezes seguidas.
repeated-writes-fix =
    Dê um único pulso de E para cada caractere. Procure um estado pelo qual se passa duas vezes, ou um sinal de início
    que dura mais que uma escrita.
glyph-address-unshifted =
    Um glifo inteiro foi carregado depois de { $command }. Esse é o endereço da linha { $glyph } do glifo 0, por isso as
    linhas foram parar nos glifos 0 e 1.
glyph-address-unshifted-fix = Multiplique o número do glifo por 8: o glifo { $glyph } começa em { $command }.
wider-module =
    As linhas 3 e 4 da tela foram endereçadas com 0x94 e 0xD4, como em um 20x4. Neste 16x4, isso fica a quatro células
    da borda esquerda.
wider-module-fix = Para começar na borda esquerda, envie 0x90 e 0xD0. Se o seu display é um 20x4, escolha esse tamanho.
four-bit-on-eight-wires =
    O Function Set { $sent } escolheu o modo de 4 bits, mas o projeto envia bytes inteiros por oito fios. O display pega
    a metade alta de cada um e junta duas delas em um byte.
four-bit-on-eight-wires-fix = Para um barramento de 8 bits, envie { $meant }, e não { $sent }.
left-high = O pino E sobe e nunca desce, enquanto os dados continuam mudando. Um byte só é capturado na descida de E.
left-high-fix = Leve E de volta ao nível baixo após cada pulso, antes que os dados mudem.
left-reading =
    R/W está em nível alto sempre que o texto é enviado, por isso cada caractere vira uma leitura, e nada é escrito.
left-reading-fix = Leve R/W de volta ao nível baixo após cada leitura da flag de ocupado.
for-mcp23017 =
    A suposição é que estes bytes sejam para um MCP23017: um a cada dois escolhe a porta dele. Um PCF8574 coloca todos
    eles nos pinos do display.
for-built-in-i2c =
    A suposição é que estes bytes sejam para um display com I2C embutido, como um ST7032 ou um AiP31068: cada instrução
    vem depois de um byte de controle. Um PCF8574 coloca todos eles nos pinos do display.
other-chip-fix =
    Com um adaptador I2C baseado no PCF8574, use um driver feito para ele. Se você tem mesmo o outro chip, o lcdlab não
    consegue mostrá-lo.
choose-the-register =
    Este adaptador I2C é tratado como um MCP23008, cuja porta precisa ser escolhida antes de cada byte. Se o driver é
    para um PCF8574, escolha a pinagem usual. Caso contrário, confira o endereço e verifique se o reset é liberado.
din-with-rising-edge = DIN muda junto com a borda de subida de SCLK, como no modo 1 ou 2 do SPI.
other-backpack =
    Os bytes são para um adaptador I2C com a pinagem { $meant }, mas considera-se que este tem a pinagem { $actual }.
other-expander = O expansor daquele adaptador I2C é um MCP23008.
works-once-rewired = Corrigindo apenas isso, os mesmos sinais inicializam o display e desenham nele.

stays-high = O pino { $pin } fica em nível alto o tempo todo.
stays-low = O pino { $pin } fica em nível baixo o tempo todo.
stays-unknown = O pino { $pin } fica em nível desconhecido (X, U ou Z) o tempo todo.
so-nothing-latched = Por isso, o display nunca captura nada.
so-input-unknown = Por isso, não se sabe o que o display recebe.
so-data-as-instructions = Por isso, o que deveria ir para a tela é executado como instruções.
so-instructions-as-data = Por isso, as instruções de inicialização são tratadas como dados.
so-only-reads = Por isso, todo pulso é uma leitura, e nada é escrito.
so-held-in-reset = Por isso, o display é mantido em reset e ignora tudo.
so-never-selected = Por isso, o display nunca é selecionado e ignora tudo.
so-bytes-change = Por isso, todo byte que precisa do outro nível chega como um byte diferente.
stuck-unknown-fix =
    Dê um valor a { $pin } no reset e verifique se ele é acionado por exatamente uma fonte e se o reset é aplicado.
stuck-strobe-fix =
    Verifique se o reset é liberado, se o clock está oscilando, se toda espera pode terminar e se { $pin } é o sinal
    certo.
stuck-rw-fix = Coloque R/W em nível baixo para escrever, ou ligue-o ao terra.
stuck-res-fix = RES é ativo em nível baixo: dê um pulso baixo no início e depois mantenha-o em nível alto.
stuck-pin-fix = Verifique se { $pin } é acionado, se está atribuído ao pino certo e se o fio dele não está rompido.

counter-wraps = { $width ->
    [1] `{ $name }` tem 1 bit, por isso volta a 0 depois de 1.
   *[other] `{ $name }` tem { $width } bits, por isso volta a 0 depois de { $largest }.
}
waits-for-constant =
    A linha { $comparison } do código espera que esse contador ultrapasse ou alcance { $limit }, o que nunca acontece, e
    o display fica esperando.
waits-for-signal =
    A linha { $comparison } do código espera que esse contador ultrapasse ou alcance um valor de { $bits } bits, o que
    nunca acontece, e o display fica esperando.
widen-the-counter = Declare `{ $name }` com { $bits } bits ou mais.

sent-by-line = Enviado pela linha { $line } do código.
sent-in-state = Enviado no estado { $state }.
follows-from = Isto é consequência do diagnóstico { $rule }.
