unexpected-aggregate = esperava-se o tipo { $needed }, mas isto é um agregado
field-without-value = isto não dá valor ao campo `{ $name }`
record-length = o número de valores aqui é { $found }, mas o número de campos do record é { $needed }
others-without-length = `others` precisa de um comprimento, e nada aqui o define
length-mismatch = o número de elementos aqui é { $found }, mas precisa ser { $needed }
aggregate-index = o índice { $index } está fora do array
aggregate-incomplete = isto deixa alguns elementos sem valor; acrescente `others`
clock-not-one-bit = só um único bit pode ser um clock
type-without-bounds = o tipo { $name } não tem limites aqui
attribute-needs-discrete-type = este atributo precisa de um tipo inteiro ou enumerado, e de um valor
to-integer-of-vector = `to_integer` não aceita um vetor simples; aqui funciona, mas o Quartus e o Vivado recusam isso
use-to-integer-of-unsigned = escreva `to_integer(unsigned(value))`
no-such-builtin = não existe `{ $name }` para ({ $types })
lengths-differ = estes valores têm comprimentos diferentes
length-out-of-range = um comprimento deve ser de 0 a { $most }, e este é { $width }
expected-value = esperava-se um valor
procedure-has-no-value = isto não retorna valor
not-a-procedure = isto não é um procedimento
no-such-overload = nada com este nome aceita ({ $types })
argument-missing = `{ $name }` precisa de um valor
generate-not-constant = um `generate` precisa escolher com base em constantes, mas isto depende de um sinal
wait-without-clock = não está claro qual sinal é o clock; escreva `wait until rising_edge(clk)`
process-taken-as-clocked =
    este processo é tratado como um processo com clock, pois a sua lista de sensibilidade só tem um clock
use-rising-edge = escreva `rising_edge(clk)`
use-process-all = escreva `process (all)`
needs-bounds = `{ $name }` precisa dos seus limites, como (7 downto 0)
allocator = `new` não pode ser implementado em hardware
expected-operator = esperava-se um operador
compared-with-metavalue = na placa não existe 'U', 'X' nem 'Z' com que comparar, por isso a igualdade nunca é verdadeira
concatenation-types = `&` não pode concatenar o tipo { $left } com o tipo { $right }
unconstrained-port-open =
    a porta `{ $name }` recebe os seus limites daquilo a que está conectada, e aqui ela não está conectada a nada
output-needs-signal = uma saída só pode ser conectada a um sinal
decimal-too-wide = isto não é um decimal de até 64 bits
null-literal = `null` não pode ser implementado em hardware
character-of-other-type = '{ $character }' não é um valor do tipo { $needed }
not-in-package = este pacote não tem `{ $name }`
needs-record = `.{ $name }` precisa de um record
no-such-field = o tipo { $record } não tem o campo `{ $name }`
expected-index = esperava-se um índice
not-indexable = isto é do tipo { $found } e não tem elementos para indexar
index-type = esperava-se um índice do tipo { $needed }, mas este é do tipo { $found }
convert-to-integer = converta-o, por exemplo com `to_integer(unsigned(value))`
slice-length-varies = o comprimento de uma fatia precisa ser constante, mas este depende de um sinal
not-sliceable = isto é do tipo { $found } e não pode ser fatiado
slice-reversed = esta fatia está no sentido contrário ao do seu array, que é `{ $direction }`
input-port-assigned = isto é uma entrada, por isso não pode ser acionada de dentro da entidade
constant-assigned = isto não é um sinal nem uma variável, por isso não pode receber atribuição
no-unary-operator = não existe `{ $operator }` para o tipo { $operand }
no-binary-operator = não existe `{ $operator }` para o tipo { $left } com o tipo { $right }
use-numeric-std = use o tipo `unsigned`, de ieee.numeric_std, ou acrescente `use ieee.std_logic_unsigned.all;`
division-by-zero = isto é uma divisão por zero
add-use-clause = acrescente `use ieee.{ $package }.all;` antes da entidade
misplaced-wait =
    um processo só pode esperar uma vez, no início ou no fim, e não por um intervalo de tempo; em vez disso, conte
    ciclos de clock
force-or-release = `force` e `release` são para simuladores e não podem ser implementados em hardware
assertions-and-reports-ignored = asserções e reports são para simuladores e são ignorados
after-ignored = os atrasos com `after` são ignorados, como acontece na placa; um simulador esperaria
width-mismatch = o número de bits aqui é { $found }, mas precisa ser { $needed }
vector-kinds-differ =
    isto é do tipo { $found } e é atribuído a um { $needed }; aqui funciona, mas o Quartus e o Vivado recusam isso
use-conversion = escreva `{ $needed }(value)`
signal-assigned-as-variable = isto é um sinal, por isso a atribuição é feita com `<=`
variable-assigned-as-signal = isto é uma variável, por isso a atribuição é feita com `:=`
choices-incomplete =
    as alternativas deixam de fora alguns valores desta expressão; aqui funciona, mas o Quartus e o Vivado recusam isso
add-when-others = acrescente `when others`
integer-overflows =
    isto vale { $value }, que não cabe nos 32 bits de um integer; um sintetizador o transforma em { $kept }, e um
    simulador interrompe a execução
divide-first = divida antes de multiplicar
bad-constraint = o tipo { $name } não pode ser restringido desta forma
type-takes-no-bounds = o tipo { $name } não aceita limites
expected-range = esperava-se um intervalo
empty-record = um record precisa de campos, cada um com os seus limites e pelo menos um bit
package-uses-itself = o pacote `{ $name }` usa a si mesmo
generic-without-value = o generic `{ $name }` não tem valor
give-it-a-default = dê a ele um valor padrão, ou defina o seu valor
expected-integer = esperava-se um número inteiro, mas isto é do tipo { $found }
real-not-constant = números reais só funcionam com constantes, e isto depende de um sinal
type-mismatch = esperava-se o tipo { $needed }, mas isto é do tipo { $found }
convert-to-unsigned = converta-o, por exemplo com `{ $example }`
element-sizes-differ = os elementos deste valor não têm o tamanho necessário
expected-condition = esperava-se uma condição, mas isto é do tipo { $found }
too-many-generics = { $count ->
    [1] a entidade tem apenas 1 generic
   *[other] a entidade tem apenas { $count } generics
}
too-many-entity-ports = { $count ->
    [1] a entidade tem apenas 1 porta
   *[other] a entidade tem apenas { $count } portas
}
no-such-generic = a entidade não tem generic chamado `{ $name }`
no-such-entity-port = a entidade não tem porta chamada `{ $name }`
bad-generic-value = `{ $text }` não é um valor do tipo { $needed }
no-architecture = `{ $entity }` não tem arquitetura
no-such-architecture = `{ $entity }` não tem arquitetura chamada `{ $architecture }`
type-of-literal = um literal
