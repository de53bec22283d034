input-assigned = `{ $name }` é uma entrada, por isso não pode ser acionada de dentro do módulo
input-driven-by-instance =
    `{ $name }` é uma entrada, por isso o valor que esta instância coloca nela é ignorado; talvez devesse ser uma saída
name-not-assignable = `{ $name }` não é um sinal, por isso não pode receber atribuição
value-not-assignable = isto não pode receber atribuição, pois não é um sinal
wire-in-process = `{ $name }` é um wire, e um processo atribui valor a ele
declare-it-reg-or-logic = aqui funciona, mas o Quartus e o Vivado exigem que ele seja declarado como `reg` ou `logic`
text-cut-short = { $kept ->
    [1] este texto tem { $length } caracteres, e só cabe o último
   *[other] este texto tem { $length } caracteres, e só cabem os últimos { $kept }
}
pattern-length = o número de valores aqui é { $found }, mas precisa ser { $needed }
no-such-pattern-key = esse membro ou índice não existe
pattern-incomplete = isto deixa alguns membros sem valor; acrescente `default:`
task-has-no-value = `{ $name }` não retorna valor
expected-call = esperava-se uma chamada
not-callable = `{ $name }` não é uma função nem uma task
narrow-connection = isto tem um bit, e a porta que o aciona tem { $bits }
not-a-signal = `{ $name }` não é um sinal
declared-twice = `{ $name }` foi declarado duas vezes; o Quartus recusa isso
already-declared-at = `{ $name }` já foi declarado, na linha { $first }
already-declared = `{ $name }` já foi declarado
parameter-without-value = o parâmetro `{ $name }` não tem valor
parameter-not-constant = o parâmetro `{ $name }` não pode depender de um sinal
real-variable = uma variável `real` não pode ser implementada em hardware; só parâmetros podem ser reais
use-readmemh = carregue-a com `$readmemh`, que o Quartus também aceita
implicit-register = `{ $name }` não foi declarado, por isso tem um só bit
declare-it-reg = o Quartus e o Vivado exigem que ele seja declarado como `reg`
implicit-wire = `{ $name }` não foi declarado, por isso é um wire de um bit
no-bits = isto não tem nenhum bit
misplaced-pattern = um padrão de atribuição só pode ser atribuído a um array ou a uma struct
misplaced-value-range = um intervalo de valores deve ser usado com `inside`
type-as-value = esperava-se um valor, mas foi encontrado um tipo
compared-with-x = na placa não existe x nem z com que comparar, por isso a igualdade nunca é verdadeira
real-rounded =
    isto não é um número inteiro; um sintetizador o arredonda, e em um simulador a igualdade nunca é verdadeira
real-operator = `{ $operator }` não funciona com um número real
no-value = isto não tem valor
negative-repeat = não é possível repetir algo { $count } vezes
width-out-of-range = uma largura deve ser de 1 a { $most }, e esta é { $size }
array-of-entities = um array de instâncias precisa ser de um módulo Verilog
gate-terminals = `{ $name }` tem o número errado de terminais
port-without-direction = a porta `{ $name }` não foi declarada como input, output nem inout
expected-array = esperava-se um array
bad-parameter-value = o valor de { $name }: { $problem }
always-without-event = este `always` não tem `@`, por isso é lógica combinacional; um simulador ficaria em laço infinito
use-always-star = escreva `always @*`
edges-mixed-with-levels =
    isto não tem `posedge` nem `negedge`, embora outro item da lista tenha; um sintetizador recusa isso
initial-waits = um bloco `initial` que espera é para simuladores e é ignorado
circular-definition = `{ $name }` é definido em função de si mesmo
no-such-generated-block = `{ $name }` não tem nada neste índice
genvar-outside-loop = o genvar `{ $name }` só tem valor dentro de um laço `generate`
not-a-value = `{ $name }` não é um valor
part-reversed =
    a seleção [{ $left }:{ $right }] está no sentido contrário ao da
    declaração, [{ $declared_left }:{ $declared_right }]
use-indexed-part = para uma seleção de posição variável, escreva [início +: largura]
part-width-varies = a largura de uma seleção de bits precisa ser constante, mas esta depende de um sinal
part-bounds-vary = os limites desta seleção de bits dependem de um sinal, o que o Quartus e o Vivado recusam
needs-struct = `.{ $name }` precisa de uma struct ou de uma instância
no-such-member = esta struct não tem o membro `{ $name }`
wait-inside-process =
    um processo só pode esperar no início; para isto, um sintetizador precisa de uma máquina de estados
simulation-statement = `{ $keyword }` em um processo é para simuladores e não pode ser implementado em hardware
only-initial-value = isto dá um valor a `{ $name }` apenas na energização
make-it-a-wire = para que acompanhe um sinal, declare-o como `wire`
expected-genvar = esperava-se o nome de um genvar
loop-repeats = este laço não termina: `{ $name }` volta a valer { $index }
widen-the-loop-counter = se ele não tem bits suficientes para chegar ao fim, declare-o como `integer`
readmem-arguments = `{ $name }` recebe um nome de arquivo e uma memória
system-task-ignored = `{ $name }` é para simuladores e é ignorado
expected-memory = esperava-se uma memória, como `reg [7:0] rom [0:31]`
memory-file-empty = { $name } não contém nenhuma palavra
memory-file-too-long = { $name } tem mais palavras do que cabem na memória
memory-word-too-wide = { $width ->
    [1]
        esta palavra de { $name } excede a largura de 1 bit da memória, por isso os seus bits mais significativos se
        perdem
   *[other]
        esta palavra de { $name } excede a largura de { $width } bits da memória, por isso os seus bits mais
        significativos se perdem
}
real-arithmetic-on-signal =
    o hardware não pode multiplicar nem dividir um sinal por um número real; use números inteiros
string-variable = uma `string` só pode ser um parâmetro; use um vetor com 8 bits para cada caractere
argument-count = { $count ->
    [1] `{ $name }` recebe 1 argumento
   *[other] `{ $name }` recebe { $count } argumentos
}
too-many-parameters = { $count ->
    [1] `{ $module }` tem apenas 1 parâmetro
   *[other] `{ $module }` tem apenas { $count } parâmetros
}
too-many-ports = { $count ->
    [1] `{ $module }` tem apenas 1 porta
   *[other] `{ $module }` tem apenas { $count } portas
}
no-such-parameter = `{ $module }` não tem parâmetro chamado `{ $name }`
no-such-port = `{ $module }` não tem porta chamada `{ $name }`
