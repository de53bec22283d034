sensitivity-list-incomplete =
    esta lista de sensibilidade omite `{ $name }`; a placa reage a esse sinal mesmo assim, mas um simulador não reagiria
edge-contradicts-if = esta borda contradiz o `if` que testa o sinal, e o que vale é o `if`
swap-the-edge = o Quartus recusa isto; troque posedge por negedge, ou vice-versa
loop-takes-no-time =
    um laço é desenrolado em lógica e não leva tempo algum; para esperar, conte ciclos de clock em um registrador
nothing-to-leave = não há nada aqui de que `{ $word }` possa sair
index-out-of-range = este índice está fora do intervalo, por isso ali a leitura dá 0 e a escrita não tem efeito
index-wraps =
    este índice tem mais bits do que o seu intervalo precisa; a placa descarta os bits mais significativos, mas um
    simulador não descartaria
tristate-inside =
    `{ $name }` é acionado por várias fontes que o liberam com `z`; dentro do chip, elas viram um multiplexador
two-drivers = `{ $name }` é acionado tanto aqui quanto na linha { $other }
use-one-driver = acione cada sinal a partir de uma só atribuição, um só processo ou uma só instância
two-clocked-blocks = `{ $name }` recebe atribuições em dois blocos com clock, e vale a que vem por último
use-one-block = um sintetizador recusa isto; faça as atribuições em um único bloco
blocking-race = `{ $name }` recebe valor com `=` aqui e é lido em outro bloco com clock
use-non-blocking = na placa, aquele bloco vê o valor antigo, e um simulador pode ver qualquer um dos dois; escreva `<=`
undriven = nada aciona `{ $name }`, por isso ele vale 0
file-missing = o arquivo { $file } não foi fornecido
add-the-file = adicione-o aos arquivos do projeto; ele é encontrado pelo nome, seja qual for o caminho
duplicate-file = é lido { $file }, e não { $other }, que é diferente
fences-ignored = o Markdown em volta do código é ignorado; apague-o antes de sintetizar
module-missing = não há módulo nem entidade com o nome `{ $name }`
add-the-module =
    adicione o arquivo correspondente; um bloco do fabricante que não vem embutido precisa de um módulo substituto
    simples
absent-module-reads-zero =
    `{ $name }` não foi fornecido, por isso as saídas dele valem 0, e a tela pode ficar diferente da que aparece na
    placa
taken-as-primitive = nenhum arquivo contém `{ $name }`, por isso é usada a primitiva do Quartus com esse nome
unused-module-missing = `{ $name }` não foi fornecido, mas o display não depende dele
stale-port = `{ $module }` não tem porta chamada `{ $name }`; nada está conectado a ela, por isso ela é ignorada
member-start-value =
    os valores iniciais dos membros de uma struct são ignorados; em vez disso, dê um valor inicial à variável
return-outside-function = só uma função retorna um valor
not-declared = `{ $name }` não foi declarado
package-missing = não há pacote chamado `{ $name }`
add-its-file = adicione o arquivo dele
not-constant = isto precisa ser uma constante, mas depende de um sinal
not-a-type = `{ $name }` não é um tipo
duplicate-module = é usado este `{ $name }`, e não o de { $file }, que é diferente
combinational-loop = `{ $name }` nunca se estabiliza: depende de si mesmo, sem nenhum clock no caminho
assign-at-an-edge =
    para contar ou alternar, faça a atribuição em uma borda de clock: `always @(posedge clk)`, ou `if rising_edge(clk)`
    em um processo
run-is-slow = esta execução é lenta porque `{ $name }` muda de forma irregular demais para que a simulação salte adiante
clock-loop = os clocks do projeto disparam uns aos outros sem parar
expected-memory-word = { $radix ->
    [2] esperava-se uma palavra em binário, ou @ e um endereço, mas foi encontrado `{ $word }`
   *[16] esperava-se uma palavra em hexadecimal, ou @ e um endereço, mas foi encontrado `{ $word }`
}
