csv-line-too-long = uma linha é mais longa que o limite de 64 KiB
csv-without-rows = o arquivo não tem linhas de amostras
csv-row-without-time = esta linha termina antes da coluna do tempo
csv-row-length = { $found ->
    [1] esta linha tem 1 canal, e o cabeçalho tem { $needed }
   *[other] esta linha tem { $found } canais, e o cabeçalho tem { $needed }
}
csv-level = { $text } não é 0 nem 1
csv-without-times = as linhas não têm tempos: não há coluna Time nem comentário `; Samplerate:`
csv-without-rate =
    a primeira coluna conta amostras, e a taxa de amostragem não foi informada; acrescente uma primeira linha como
    `; Samplerate: 1 MHz`
csv-time = { $text } não é um tempo
csv-time-out-of-order = o tempo { $text } é menor que o anterior, ou passa de 213 dias
waveform-cut-short = O arquivo parece incompleto; ele foi lido até { $end }.
other-i2c-addresses =
    No I2C, só foram enviados dados para { $addresses }. O endereço de um adaptador I2C fica entre 0x20 e 0x27 ou entre
    0x38 e 0x3F.
unusual-backpack =
    Os bytes fazem mais sentido para um adaptador I2C com a pinagem { $wiring }, e não com a usual. Com a placa usual, o
    display não mostraria isto.
pin-found-by-behaviour =
    Nenhum sinal tem nome parecido com { $pin }, por isso esse pino foi identificado pelo comportamento.
unknown-role = `{ $role }` não é uma função de pino; as funções são { $roles }
incomplete-data-bus = informe data, ou todos de d4 a d7, ou todos de d0 a d7
no-such-signal = nenhum sinal se chama `{ $name }`
ambiguous-signal = { $name } pode ser qualquer um destes: { $paths }; informe uma parte maior do caminho
signal-too-wide = { $name } tem vários bits, e { $role } aceita só um; acrescente um índice, como [0]
signal-not-a-bus = { $width ->
    [1] { $name } tem 1 bit, e data aceita 4 ou 8; acrescente um intervalo, como [7:4]
   *[other] { $name } tem { $width } bits, e data aceita 4 ou 8; acrescente um intervalo, como [7:4]
}
pins-of-different-buses =
    os pinos informados pertencem a barramentos diferentes; use `e`, rs, rw e data; ou sda e scl; ou sclk, din, dc, sce
    e rst
waveform-without-signals = a forma de onda não tem sinais
pins-found-by-behaviour =
    Os nomes dos sinais não dão nenhuma pista, por isso os pinos foram identificados apenas pelo comportamento.
dump-off-hides-transfers =
    $dumpoff esconde o que foi enviado ao display depois de { $at }, por isso a forma de onda só foi lida até ali.
dump-off =
    $dumpoff interrompe a gravação no instante { $at }. Falta tudo o que tenha sido enviado enquanto ela estava
    desligada.
empty-file = o arquivo está vazio
fst-or-ghw = FST e GHW são lidos pela linha de comando, a partir de um arquivo; ou então converta isto para VCD
not-a-waveform =
    isto não é uma forma de onda: esperava-se um VCD, uma sessão do sigrok, ou um CSV do sigrok ou do Saleae
sigrok-damaged = este zip está danificado ou incompleto, ou não é uma sessão do sigrok: { $cause }
sigrok-too-large = a sessão é maior que o limite de 16 MiB; exporte-a como VCD
sigrok-not-opened = ele não foi aberto
sigrok-without-metadata = ele não tem metadados
sigrok-without-rate = ele não informa a taxa de amostragem
sigrok-analogue =
    esta sessão só tem canais analógicos; no PulseView, converta-os em canais lógicos e exporte o resultado como VCD
sigrok-unit-size = o tamanho de unidade dele não está entre 1 e 8
sigrok-too-many-samples = ao descompactar, as amostras passam do limite de 2 GiB; exporte a sessão como VCD
gzip-damaged = os dados gzip estão danificados perto do byte { $offset }: { $error }
gzip-ratio =
    descompactado, o arquivo fica com mais de { $limit } vezes o seu tamanho, que é o limite; descompacte-o antes
vcd-word = { $text } não é um tempo nem um valor
vcd-digit = um valor tem um dígito diferente de 0, 1, X, Z, U, W, L, H e -
vcd-time-not-whole = o tempo { $text } não é um número inteiro
vcd-time-too-late = o tempo { $text } passa do limite de 213 dias; está faltando o `timescale?
vcd-time-out-of-order = o tempo { $text } é menor que o anterior
vcd-unknown-code = nenhum sinal foi declarado com o código { $code }
vcd-timescale = { $text } não é uma escala de tempo, como 1ns
vcd-extended = isto é VCD estendido, gerado por $dumpports; use $dumpvars para obter VCD comum
vcd-incomplete-var = um $var precisa de um tipo, uma largura, um código e um nome
vcd-scopes-too-deep = o aninhamento dos escopos passa do limite de 8 KiB de caminho
vcd-width = { $text } não é uma largura
vcd-too-many-signals = há mais sinais do que o limite de { $limit }, ou mais de 12 MiB de nomes; grave menos escopos
vcd-without-timescale = O arquivo não tem escala de tempo, por isso considera-se 1 ns.
vcd-in-seconds =
    A unidade de tempo é 1 s, por isso nenhum atraso tem como ser curto demais. Está faltando `timescale 1ns/1ps no
    testbench?
vcd-word-too-long = uma palavra é mais longa que o limite de 1 MiB
vcd-ends-in-header = o arquivo acaba no meio do cabeçalho, antes de qualquer valor
waveform-damaged = o arquivo está danificado ou incompleto
waveform-damaged-because = o arquivo está danificado ou incompleto: { $error }
waveform-pins-not-found =
    os pinos do display não foram encontrados entre os sinais ({ $signals }). Indique-os: --pin e=SIGNAL com rs e data (ou d4 a d7);
    ou sda e scl; ou sclk, din e dc
    .page =
        os pinos do display não foram encontrados entre os sinais ({ $signals }). Escolha E, RS e as linhas de dados; ou SDA e SCL;
        ou SCLK, DIN e D/C
several-displays = mais de um conjunto de sinais pode ser o display; escolha um:
other-ports-possible = Outras portas também podem ser o display. Para vê-las, acrescente { $flags }
    .page = Outras portas também podem ser o display. Para vê-las, escolha estes pinos: { $pins }.
better-named-signals =
    Outros sinais têm nomes melhores, mas fazem menos sentido. Para verificá-los, acrescente { $flags }
    .page =
        Outros sinais têm nomes melhores, mas fazem menos sentido. Para verificá-los, escolha estes pinos: { $pins }.
signal-left-out =
    { $signal } tem nome parecido com { $pin }, mas não parece ser do display, por isso foi ignorado. Para usá-lo,
    acrescente --pin { $role }={ $signal }
    .page =
        { $signal } tem nome parecido com { $pin }, mas não parece ser do display, por isso foi ignorado. Para usá-lo,
        escolha-o para o pino { $pin }.
trace-truncated =
    A página guarda o primeiro milhão de mudanças, até { $end }. A linha de comando verifica formas de onda de qualquer
    tamanho.
