setting-16x1-linear = 16x1-linear
setting-size = Tamanho
setting-character-rom = ROM de caracteres
setting-supply-volts = Alimentação, volts
setting-oscillator = Oscilador
setting-cold-start = Partida a frio
setting-contrast = Contraste
setting-colour = Cor
setting-green = verde
setting-blue = azul
setting-font = Fonte
setting-lesson = Lição
setting-names-of-the-glyphs = Nomes dos glifos
setting-glyph-0 = Glifo 0
setting-glyph-1 = Glifo 1
setting-glyph-2 = Glifo 2
setting-glyph-3 = Glifo 3
setting-glyph-4 = Glifo 4
setting-glyph-5 = Glifo 5
setting-glyph-6 = Glifo 6
setting-glyph-7 = Glifo 7
setting-clock = Clock

rom-five-switches-five-messages = Cinco chaves, cinco mensagens
rom-the-smallest-controller-that-works-a =
    O menor controlador que funciona: um contador gera E, e um índice percorre sem parar uma ROM de comandos e
    caracteres. Exatamente uma chave ligada escolhe uma mensagem; com nenhuma ou várias, aparece a mensagem de repouso.
    Ele ensina que um único atraso fixo não serve para todas as instruções. O original é em VHDL, em uma DE10-Lite.
rom-as-published-every-entry-gets-200 =
    Como publicado, cada item tem 200 µs, por isso o Clear, com 1.52 ms, engole os sete seguintes, e a primeira passada
    sai corrompida. "Seguro" espera após a energização e após o Clear, deixa RS estabilizar antes da subida de E e lê as
    chaves uma vez por item.
rom-e-is-high-until-i-is = E fica alto até i valer
rom-the-entry-ends-when-i-is = O item termina quando i vale
rom-wait-after-power-on = Espera após a energização
rom-extra-wait-after-clear = Espera extra após o Clear
rom-e-rises-when-i-is = E sobe quando i vale
rom-read-the-switches-once-per-entry = Ler as chaves uma vez por item
rom-wait-for-the-supply-to-settle = espera a alimentação estabilizar
rom-switches = Chaves
rom-j-wraps = j recomeça
rom-commands = Comandos
rom-imported-rom = ROM importada
rom-load-the-custom-glyphs = carrega os glifos personalizados
rom-the-imported-entries = os itens importados, em ordem
rom-message-1 = Mensagem 1
rom-message-2 = Mensagem 2
rom-message-3 = Mensagem 3
rom-message-4 = Mensagem 4
rom-message-5 = Mensagem 5
rom-idle = repouso
rom-idle-message = Mensagem de repouso
rom-function-set-display-on-entry-mode = function set, ligar display, entry mode, Clear
rom-its-address-then-its-characters = o endereço, depois os caracteres

four-bit-two-lines-on-four-wires = Duas linhas em quatro fios
four-bit-the-datasheets-initialization-sequence-one-state =
    A sequência de inicialização do datasheet, com um estado para cada nibble ou espera. O projeto escreve duas linhas,
    mantém o texto por dois segundos e o apaga; pressione Reset para ver de novo. O display não recebe reset junto com o
    controlador, e são os três nibbles 3 iniciais que sincronizam os dois de novo, mesmo no meio de um byte. O original
    é em Verilog, a 100 MHz.
four-bit-as-published-it-starts-after-15 =
    Como publicado, ele começa depois de 15 ms, o que só basta em 5 V. "Seguro" espera os 40 ms necessários em 3.3 V e
    deixa um pulso de E terminar antes de aceitar um reset.
four-bit-reset = Reset
four-bit-line-1 = Linha 1
four-bit-line-2 = Linha 2
four-bit-wait-after-reset = Espera após o reset
four-bit-nibble-out-before-e-rises = Nibble na saída antes da subida de E
four-bit-e-high = E em nível alto
four-bit-wait-after-a-nibble = Espera após um nibble
four-bit-wait-after-the-first-3 = Espera após o primeiro 3
four-bit-wait-after-clear = Espera após o Clear
four-bit-wait-when-rs-changes = Espera quando RS muda
four-bit-hold-the-text = Manter o texto
four-bit-finish-a-pulse-of-e-before = Terminar o pulso de E antes de um reset
four-bit-mistake-addresses-without-their-command-bit = Erro: endereços sem o bit de comando
four-bit-3-wait-3-wait-3-then = 3, espera, 3, espera, 3, e 2 para 4 bits
four-bit-28-08-01-06-0f-as = 28, 08, 01, 06, 0F em pares de nibbles
four-bit-cursor-to-00-raise-rs = cursor em 00, sobe RS
four-bit-each-character-high-nibble-first = cada caractere, nibble alto primeiro
four-bit-drop-rs-cursor-to-40-raise = desce RS, cursor em 40, sobe RS
four-bit-each-character-then-hold = cada caractere, depois mantém
four-bit-drop-rs-01-0f-and-stay = desce RS, 01, 0F, e fica aqui

pet-live-pet = Mascote vivo
pet-pet = Mascote
pet-feed = alimentar
pet-feed-choice = Alimentar
pet-play = brincar
pet-play-with-it = Brincar
pet-sleep = dormir
pet-sleep-choice = Dormir
pet-heal = curar
pet-heal-choice = Curar
pet-one-beat-of-the-pets-life = Uma batida da vida do mascote
pet-inputs = Entradas
pet-dead = morto
pet-playing = brincando
pet-clear-the-flags = zera as flags
pet-send-38-0c-01 = envia 38, 0C, 01
pet-have-the-painter-draw-face-0 = manda o pintor desenhar o rosto 0
pet-write-5-5-5 = escreve 5, 5, 5
pet-write-food-joy-energy = escreve FOOD, JOY, ENERGY
pet-wait-for-the-task-manager = espera o gerenciador de tarefas
pet-have-the-painter-draw-the-face = manda o pintor desenhar o rosto
pet-write-the-three-digits = escreve os três dígitos
pet-done = concluído
pet-idle-face = Rosto em repouso
pet-neutral = neutro
pet-neutral-face = Rosto neutro
pet-tired = cansado
pet-tired-face = Rosto cansado
pet-sleeping-face = Rosto dormindo
pet-hungry = com fome
pet-hungry-face = Rosto com fome
pet-sad = triste
pet-sad-face = Rosto triste
pet-playing-face = Rosto brincando
pet-bored = entediado
pet-bored-face = Rosto entediado
pet-dead-face = Rosto morto
pet-virtual-pet = Mascote virtual
pet-three-modules-share-one-bus-a =
    Três módulos compartilham um barramento. Um gerenciador de tarefas observa as entradas, um controlador decide o que
    redesenhar, e um pintor assume o barramento para carregar um rosto em seis caracteres personalizados. O sinal E é
    simplesmente um clock lento, por isso nenhuma instrução encontra o display ocupado. O projeto ensina handshakes. O
    original é em Verilog, a 50 MHz.
pet-as-published-the-machine-steps-as =
    Como publicado, a máquina avança na subida de E, por isso RS fica sem tempo de setup, e ela envia 00 com pulsos de E
    quando está em repouso. "Seguro" avança com E em nível baixo, mantém E baixo quando não há nada para enviar e espera
    após a energização.
pet-face = Rosto
pet-food = Comida
pet-joy = Alegria
pet-energy = Energia
pet-half-a-period-of-e = Meio período de E
pet-step-while-e-is-low = Avançar com E em nível baixo
pet-no-strobe-while-idle = Sem pulsos em repouso
pet-task-manager = gerenciador de tarefas
pet-21-vop-20-0c = 21, Vop, 20, 0C
pet-504-bytes-of-0 = 504 bytes iguais a 0
pet-the-five-icons-in-turn = os cinco ícones, um por vez
pet-two-banks-then-mascota-1 = dois bancos; depois mascota = 1
pet-done-1-read-draw = done = 1; lê draw
pet-each-bar-that-is-asked-for = cada barra solicitada
pet-an-action-icon-or-the-test = um ícone de ação ou a marca de teste
pet-the-rabbits-face = o rosto do coelho
pet-the-action-zone-or-the-test = a área de ação ou a marca de teste
pet-the-columns-that-changed = as colunas que mudaram
pet-message = mensagem
pet-draw-0 = draw 0
pet-an-edit = uma alteração
pet-draw-1 = draw 1
pet-draw-2-5-7 = draw 2-5, 7
pet-draw-8-11 = draw 8-11
pet-draw-6-13 = draw 6, 13
pet-nokia-5110-rabbit = Coelho no Nokia 5110
pet-three-layers-over-spi-core-chooses =
    Três camadas sobre SPI: core escolhe um desenho, config percorre os bytes dele, e master envia cada um, bit a bit.
    SCLK é de apenas 2.6 kHz, por isso você pode ver o ruído da energização sendo apagado e cada sprite chegando, uma
    coluna de oito pontos por vez. O original é em Verilog, a 50 MHz.
pet-as-published-res-is-never-pulsed =
    Como publicado, nunca há pulso em RES, SCE fica em nível alto por apenas 20 ns entre os bytes, e Vop é um pálido 16,
    sem bias. "Seguro" dá um pulso em RES, mantém SCE em nível alto por 200 ns e configura Vop e bias dentro da
    especificação.
pet-rest = Descanso
pet-health = Saúde
pet-fun = Diversão
pet-mood = Humor
pet-start-up = inicialização
pet-bars = barras
pet-clear-zone = limpar área
pet-test-mark = marca de teste
pet-happy = feliz
pet-stand-by = em espera
pet-erase-test-mark = apagar marca de teste
pet-draw = Desenhar
pet-screen = Tela
pet-backlight = Luz de fundo
pet-full-picture = Imagem em tela cheia
pet-half-a-period-of-sclk = Meio período de SCLK
pet-sce-high-between-bytes = SCE alto entre os bytes
pet-res-low-at-power-on = RES baixo na energização
pet-vop = Vop
pet-bias = Bias
pet-rabbit = coelho
pet-rabbit-choice = Coelho
pet-food-icon = Ícone de comida
pet-rest-icon = Ícone de descanso
pet-health-icon = Ícone de saúde
pet-fun-icon = Ícone de diversão
pet-mood-icon = Ícone de humor
pet-feeding = Comendo
pet-healing = Curando-se
pet-sleeping = Dormindo
pet-playing-choice = Brincando
pet-test-mark-choice = Marca de teste
pet-happy-face = Rosto feliz

countdown-init = init
countdown-raspberry-pi-countdown = Contagem regressiva no Pi
countdown-software-in-place-of-logic-a =
    Software no lugar de lógica: uma biblioteca acessa o display apenas pelos registradores de GPIO do BCM2835, e um
    programa feito sobre ela decrementa a contagem uma vez por segundo. Faça você mesmo as chamadas da biblioteca e
    observe os registradores. Aqui, um ciclo de clock é uma instrução de store. O original é em assembly ARM, em um Pi
    Zero.
countdown-as-published-it-has-two-digits =
    Como publicado, ele tem dois dígitos, só lê os botões entre esperas de um segundo, de modo que um toque curto se
    perde, e vai atrasando, porque cada segundo é uma espera mais o processamento. "Seguro" corrige os três problemas.
countdown-pause-count = Pausar contagem
countdown-count-down-from = Contar a partir de
countdown-left = esquerda
countdown-right = direita
countdown-library-calls = Chamadas da biblioteca
countdown-gpio = GPIO em 0x20200000
countdown-the-pi-starts-no-pin-is = o Pi inicia; nenhum pino é acionado ainda
countdown-make-the-pins-outputs-set-up = pinos como saídas; inicializa o display
countdown-split-the-count-into-digits-write = separa a contagem em dígitos e os escreve
countdown-wait-out-the-second = espera o segundo terminar
countdown-pause-reset-or-count-down = pausa, faz o reset ou decrementa
countdown-a-library-call-of-yours = uma chamada sua à biblioteca
countdown-a-second-or-a-press = um segundo ou um toque
countdown-new-count = nova contagem
countdown-paused-or-0 = em pausa, ou 0
countdown-a-call = uma chamada
countdown-wait-before-init = Espera antes de init
countdown-e-high-and-e-low = E alto, e E baixo
countdown-wait-after-a-slow-command = Espera após um comando lento
countdown-one-second = Um segundo
countdown-show-more-than-two-digits = Mostrar mais de dois dígitos
countdown-watch-the-buttons-while-asleep = Ler os botões durante a espera
countdown-count-the-work-as-part-of = Contar o processamento como parte do segundo

marquee-scrolling-text-and-an-animated-glyph = Texto rolante e um glifo animado
marquee-the-text-is-sent-once-after =
    O texto é enviado uma só vez. Depois disso, uma única instrução desloca todo ele em uma coluna, já que a tela é
    apenas uma janela sobre 40 colunas de memória; e nove transferências redesenham o glifo 0 onde quer que ele esteja.
marquee-frame-1 = Quadro 1
marquee-frame-2 = Quadro 2
marquee-frame-3 = Quadro 3
marquee-frame-4 = Quadro 4
marquee-frame-5 = Quadro 5
marquee-frame-6 = Quadro 6
marquee-direction = Sentido
marquee-still = parado
marquee-scrolling = Rolagem
marquee-columns-a-second = Colunas por segundo
marquee-frames = Quadros
marquee-animation = Animação
marquee-frames-a-second = Quadros por segundo
marquee-e-high-and-setup-time-before = E alto, e o tempo de setup antes dele
marquee-wait-after-a-transfer = Espera após uma transferência
marquee-38-0c-06-01-and-the = 38, 0C, 06, 01 e o texto
marquee-count-down-both-timers = decrementa os dois temporizadores
marquee-40-and-the-next-eight-rows = 40 e as próximas oito linhas
marquee-frame-due = hora do quadro
marquee-18-or-1c = 18 ou 1C
marquee-shift-due = hora de deslocar
marquee-new-text = novo texto

free-bench-free-bench-hd44780 = Bancada livre: HD44780
free-bench-about-the-hd44780 =
    Sem controlador, só você. Primeiro o script é executado nos pinos; depois, defina RS e as linhas de dados à mão e dê
    um pulso em E. As lições também ficam aqui.
free-bench-pulse-e = Pulsar E
free-bench-free-bench-nokia-5110 = Bancada livre: Nokia 5110
free-bench-about-the-nokia =
    Sem controlador, só você. Primeiro o script é executado nos pinos; depois, leve SCE ao nível baixo, defina D/C e DIN
    à mão e dê oito pulsos em SCLK por byte. As lições também ficam aqui.
free-bench-pulse-sclk = Pulsar SCLK
free-bench-script = Script
free-bench-control-pins = Pinos de controle
free-bench-data-pins = Pinos de dados
free-bench-run-the-script-line-by-line = executa o script, linha por linha
free-bench-the-pins-follow-your-switches = os pinos seguem as suas chaves
free-bench-the-script-ends = o script termina

own-files = Arquivos
own-choices = Escolhas
own-pins = Pinos
own-parameters = Parâmetros
own-signals-on-the-timeline = Sinais na linha do tempo
own-expected-screen = Tela esperada
own-parts = Periféricos
own-rest-levels = Níveis de repouso
own-test = Teste
own-your-own-design = Seu próprio projeto
own-paste-your-verilog-systemverilog-or-vhdl =
    Cole o seu Verilog, SystemVerilog ou VHDL, ou solte os arquivos, a pasta ou o zip dele. Ele é executado como seria
    na placa.
own-recording = Gravação
own-facts = Informações
own-ignore-timing-for-shortened-delays = Ignorar a temporização, para atrasos reduzidos
own-the-trace-starts = A forma de onda começa
own-at-power-on = na energização
own-your-trace = Sua forma de onda
own-the-displays-pins-from-a-simulation = Os pinos do display, de uma simulação ou de uma captura.
own-after-4-bit-set-up = após inicializar em 4 bits
own-after-8-bit-set-up = após inicializar em 8 bits
own-after-set-up = após a inicialização

limit-d-c-held-after-the-eighth = D/C mantido após a oitava subida de SCLK
limit-d-c-steady-before-the-eighth = D/C estável antes da oitava subida de SCLK
limit-din-held-after-sclk-rises = DIN mantido após a subida de SCLK
limit-din-steady-before-sclk-rises = DIN estável antes da subida de SCLK
limit-data-held-after-e-falls = Dados mantidos após a descida de E
limit-data-steady-before-e-falls = Dados estáveis antes da descida de E
limit-e-rise-to-the-next-e = De uma subida de E à seguinte
limit-one-write-to-the-next = De uma escrita à seguinte
limit-power-on-to-the-first-write = Da energização à primeira escrita
limit-res-low = RES em nível baixo
limit-rs-and-r-w-held-after = RS e R/W mantidos após a descida de E
limit-rs-and-r-w-steady-before = RS e R/W estáveis antes da subida de E
limit-sce-high = SCE em nível alto
limit-sce-steady-before-sclk-rises = SCE estável antes da subida de SCLK
limit-sclk-high = SCLK em nível alto
limit-sclk-low = SCLK em nível baixo
limit-sclk-rise-to-the-next-sclk = De uma subida de SCLK à seguinte
limit-the-last-sclk-rise-to-sce = Da última subida de SCLK à subida de SCE
limit-the-previous-sclk-rise-to-sce = Da subida anterior de SCLK à descida de SCE

gallery-battery = bateria
gallery-cross = xis
gallery-drop = gota
gallery-ellipsis = reticências
gallery-euro = euro
gallery-frown = cara triste
gallery-ghost = fantasma
gallery-heart = coração
gallery-lightning = raio
gallery-open-heart = coração vazado
gallery-padlock = cadeado
gallery-signal = sinal
gallery-smile = sorriso
gallery-star = estrela
gallery-thermometer = termômetro
gallery-tick = visto

name-readmem-file = Arquivo $readmem
export-controller-of-screen =
    Um controlador novo e simples, que mostra a tela como ela fica ao se estabilizar pela primeira vez, com testbench e
    atribuição de pinos. Ficam de fora os estados, os atrasos, as entradas e o movimento deste projeto. Ele é verificado
    em simulação, e não em uma placa.
export-controller-of-messages =
    Um controlador novo e simples, que mostra as suas mensagens, escolhidas por cinco chaves, com testbench e atribuição
    de pinos. Ficam de fora os estados e os atrasos deste projeto. Ele é verificado em simulação, e não em uma placa.
export-sketch-of-screen =
    Um sketch que mostra a tela como ela fica ao se estabilizar pela primeira vez. Ficam de fora os estados, os atrasos,
    as entradas e o movimento deste projeto: a biblioteca cuida da temporização. Ele não foi testado em uma placa.
export-sketch-of-messages =
    Um sketch que mostra as suas mensagens, escolhidas por cinco chaves. Ficam de fora os estados e os atrasos deste
    projeto: a biblioteca cuida da temporização. Ele não foi testado em uma placa.
export-sketch-of-motion =
    Um sketch que mostra o seu texto, com a rolagem e a animação. Ficam de fora os estados e os atrasos deste projeto: a
    biblioteca cuida da temporização. Ele não foi testado em uma placa.
name-arduino-sketch = Sketch Arduino
name-arduino-sketch-i2c-backpack = Sketch Arduino, adaptador I2C
name-c-and-arduino = C e Arduino
name-intel-mif = Intel .mif
name-intel-hex = Intel HEX
name-rust = Rust
name-vhdl-controller = Controlador em VHDL
name-verilog = Verilog
name-verilog-controller = Controlador em Verilog
name-xilinx-coe = Xilinx .coe
name-your-glyphs-messages-and-pictures-as =
    Os seus glifos, mensagens e imagens em forma de tabelas. Fica de fora o código que os envia.
name-all-on = tudo aceso
name-bitmap = bitmap
name-blank = em branco
name-button = botão
name-digits = dígitos
name-glyphs = glifos
name-inverse = invertido
name-keypad = teclado matricial
name-leds = leds
name-none = nenhum
name-normal = normal
name-sonar = sensor ultrassônico
name-switch = chave
