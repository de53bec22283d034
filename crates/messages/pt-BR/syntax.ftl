did-you-mean = você quis dizer `{ $name }`?
number-size = o tamanho de um número deve ser de 1 a { $most }
too-many-digits = este número tem dígitos demais
array-without-size = um array precisa de tamanho fixo para ser implementado em hardware
use-double-equals = para comparar, escreva `==`
not-a-number = isto não é um número
hex-as-in-c = em Verilog, este número se escreve 'h{ $digits }
strengths-ignored = as forças de acionamento (drive strengths) são ignoradas, como acontece na placa
end-without-begin = este `end` não tem `begin`
assignment-outside-process = uma atribuição precisa ter `assign` antes, ou ficar em um `always`, entre `begin` e `end`
unclosed-text = este texto não fecha as aspas na mesma linha
unclosed-comment = este comentário não termina
macro-ends-in-semicolon = esta macro termina em `;`
define-takes-no-semicolon = uma linha de `define não leva ponto e vírgula
typographic-character = um processador de texto alterou isto; digite de novo
not-a-keyword = `{ $word }` não é uma palavra-chave
still-open = o `{ $keyword }` da linha { $opener } ainda está aberto
stray-semicolon = este `;` encerra o `{ $keyword }`, por isso o que vem depois não faz parte dele
remove-it = remova-o
delays-ignored = os atrasos com `#` são ignorados, como acontece na placa; um simulador esperaria
if-needs-begin = um `if` com vários comandos precisa de `begin` e `end`
case-arm-needs-begin =
    um ramo com vários comandos precisa de `begin` e `end`, e o último ramo precisa de `endcase` depois dele
missing-endif = esta condição não tem `endif
missing-translate-on = este `translate_off` não tem `translate_on`
directive-needs-name = esperava-se um nome depois de { $directive }
missing-ifdef = este `{ $directive } não tem `ifdef
include-needs-name = esperava-se um nome de arquivo entre aspas duplas
macro-undefined = a macro `{ $name } não foi definida
macro-needs-arguments = { $name } precisa dos seus argumentos, entre parênteses
use-slash-equals = em VHDL, `!=` se escreve `/=`
use-single-equals = em VHDL, `==` se escreve `=`
if-outside-process = um comando `if` deve ficar dentro de um processo
use-elsif = cada `else if` precisa do seu próprio `end if`; escreva `elsif`
reserved-word = esta palavra é reservada, por isso não pode ser um nome
specify-ignored = os blocos `specify` são para simuladores e são ignorados
time-units-ignored = as unidades de tempo são para simuladores e são ignoradas
assertions-ignored = as asserções são para simuladores e são ignoradas
wrong-digit = { $radix ->
    [2] `{ $digit }` não é um dígito binário
    [8] `{ $digit }` não é um dígito octal
    [16] `{ $digit }` não é um dígito hexadecimal
   *[10] `{ $digit }` não é um dígito decimal
}
missing-digits = esperavam-se dígitos depois de `{ $base }`
vhdl-expected = esperava-se { $what }
vhdl-ends-early = o arquivo termina antes da hora; pode estar faltando um `end` ou um `)`
vhdl-ends-before = o arquivo termina antes da hora; esperava-se { $what }
vhdl-stray-character = este caractere não pode ser usado aqui em VHDL
vhdl-semicolon-after-last-port = o último item de uma lista de portas ou de generics não leva `;`
vhdl-end-name-differs = o nome depois deste `end` deveria ser `{ $name }`
vhdl-end-has-no-label =
    pode estar faltando um `;` antes de `{ $name }`, pois este comando não tem um rótulo para repetir após `end`
vhdl-syntax = erro de sintaxe: { $detail }
expected = esperava-se { $what } e foi encontrado `{ $found }`
expected-at-end = esperava-se { $what }, mas o código termina aqui

symbol = `{ $text }`
either-symbol = `{ $first }` ou `{ $second }`
a-name = um nome
a-value = um valor
a-statement = um comando
a-module-item = uma declaração, `assign`, `always` ou uma instância
the-end = o fim
either = { $others } ou { $last }
