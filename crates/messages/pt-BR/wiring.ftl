no-modules = não há nenhum módulo ou entidade nos arquivos
no-such-top = `{ $name }` não pode ser o módulo principal: nenhum módulo com esse nome tem saídas
other-tops = `{ $top }` é usado como módulo principal; também poderia ser { $others }
choose-the-top = para executar outro, escolha-o (--top NAME)
    .page = para executar outro, escolha-o na aba Conexões
broken-top-ignored = `{ $name }` tem um erro aqui, por isso `{ $top }` é executado no lugar dele: { $problem }
top-ties-the-pins = `{ $name }` fixa os pinos do display em constantes, por isso `{ $top }` é executado no lugar dele
top-is-a-schematic =
    o módulo principal do projeto é o esquemático { $schematic }, que não pode ser executado, por isso `{ $top }` é
    usado no lugar dele
project-top-missing =
    { $file } indica `{ $name }` como módulo principal, mas nenhum código-fonte o contém, por isso `{ $top }` é usado no
    lugar dele
convert-the-schematic =
    para executar um esquemático, exporte-o como Verilog ou VHDL na sua ferramenta e adicione esse arquivo
project-top-has-no-display =
    { $file } indica `{ $name }` como módulo principal, mas ele não aciona nenhum display, por isso `{ $top }` é usado
    no lugar dele
no-outputs = `{ $name }` não tem saídas, por isso não pode acionar um display
no-test-bench-needed = não é preciso um testbench; forneça o projeto que ele testa
second-reset = `{ $name }` é um segundo reset, por isso começa em 1
rate-guessed = nada indica a frequência de `{ $name }`, por isso ele opera a { $rate }
rate-is-a-guess = `{ $name }` opera a { $rate }, uma suposição feita conforme { $origin }
constraint-unreadable =
    não foi possível ler esta restrição sobre `{ $name }`, por isso ela não define a frequência do clock
set-the-clock = se a sua placa for diferente, configure o clock
no-clock = as saídas não dependem de nenhum clock
reset-level-guessed = não está claro em que nível `{ $name }` faz o reset, por isso { $level } é uma suposição
set-the-reset-level = se estiver errado, configure o nível do reset
second-clock = só `{ $clock }` recebe um clock, por isso `{ $other }` é uma entrada que nunca muda
derive-the-second-clock = gere-o a partir do primeiro, em um módulo principal seu
bad-clock-rate = a frequência do clock precisa ter unidade, como em 50MHz, e ser de até 1 GHz
bad-reset-level = o nível do reset precisa ser 0 ou 1
bad-i2c-address = o endereço do adaptador I2C precisa ter 7 bits, em hexadecimal, como 0x27
no-such-backpack = nenhum adaptador I2C tem a pinagem `{ $name }`
no-such-clock = o clock precisa ser um bit de uma entrada, e `{ $name }` não existe
no-such-reset = o reset precisa ser um bit de uma entrada, e `{ $name }` não existe
no-such-output = `{ $name }` foi escolhido para um pino, mas o módulo principal não tem essa saída
pins-not-found = os pinos do display não foram encontrados entre as saídas { $outputs }
choose-the-pins = escolha-os (--pin ROLE=PORT): `e`, rs e data; ou sda e scl; ou sclk, din e dc
    .page = escolha-os na aba Conexões: `e`, rs e data; ou sda e scl; ou sclk, din e dc
expected-input-value = esperava-se um número, como 1, 0x2A ou 8'b101, ou um texto entre aspas duplas
input-value-too-wide = { $width ->
    [1] { $text } não cabe em 1 bit
   *[other] { $text } não cabe em { $width } bits
}

no-such-port-for-a-part = um periférico está conectado a `{ $name }`, mas o módulo principal não tem essa porta
no-such-input-to-rest = foi escolhido um nível de repouso para `{ $name }`, mas o módulo principal não tem essa entrada
bad-part = um periférico é keypad, digits, sonar, button, switch, leds ou none, com as suas portas
bad-keypad =
    um teclado matricial precisa das suas saídas e depois das suas entradas, como `rows,columns`: 4 bits e 4, ou 4 e 3
bad-sonar =
    um sensor ultrassônico precisa do trigger, que é uma saída de um bit, e depois do echo, que é uma entrada de um bit
bad-digits =
    os dígitos precisam de uma saída de 7 ou 8 bits para os segmentos, e podem ter depois uma de até 16 bits para a
    seleção
bad-control = um botão ou uma chave precisa de uma entrada, de até 64 bits
bad-leds = os LEDs precisam de uma saída, de até 64 bits
active-low-by-name = { $count ->
    [1] { $names } é considerado ativo em nível baixo, pelo nome da porta, por isso vale 1 até ser pressionado
   *[other]
        { $names } são considerados ativos em nível baixo, pelos nomes das portas, por isso valem 1 até serem
        pressionados
}
active-low-by-use = { $count ->
    [1]
        { $names } vale 1 até ser pressionado; isso é uma suposição, feita porque o projeto o usa como ativo em nível
        baixo
   *[other]
        { $names } valem 1 até serem pressionados; isso é uma suposição, feita porque o projeto os usa como ativos em
        nível baixo
}
name-and-use-disagree =
    `{ $name }` vale 1 até ser pressionado, como o nome indica, mas o projeto parece usá-lo como ativo em nível alto
choose-the-rest-level = se a sua placa for diferente, escolha o nível dele (--rest NAME=0)
    .page = se a sua placa for diferente, escolha o nível dele na aba Conexões

rate-from-choice = a sua escolha
rate-from-default = o padrão, já que nada indica a frequência
rate-from-name = o nome `{ $name }`
rate-from-parameter = o parâmetro `{ $name }`
rate-from-oscillator = as configurações do oscilador ou do PLL
rate-from-comment = um comentário em { $file }:{ $line }
rate-from-constraints = { $file }
