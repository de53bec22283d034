real-functions = funções que retornam `real` não são suportadas
string-arrays = arrays de `string` não são suportados; use vetores com 8 bits para cada caractere
ram-init-file = o preenchimento de uma memória por meio de `ram_init_file` não é suportado
memory-options = um bloco de memória com byte enables, ou com portas de larguras diferentes, não é suportado
defparam-form = um `defparam` só é suportado na forma instância.parâmetro, passando por qualquer número de instâncias
method = o método `{ $name }` não é suportado em hardware
system-function = { $count ->
    [1] `{ $name }` com 1 argumento não é suportado em hardware
   *[other] `{ $name }` com { $count } argumentos não é suportado em hardware
}
real-arrays = arrays de `real` não são suportados
port-expressions = expressões como portas não são suportadas
interfaces = interfaces não são suportadas
unions = unions não são suportadas
enum-ranges = intervalos de nomes em um enum não são suportados
streaming-operators = operadores de streaming não são suportados
token-pasting = juntar tokens ou colocá-los entre aspas com ` não é suportado
attribute = o atributo '{ $name } não é suportado em hardware
image-of-signal = 'image só é suportado para constantes inteiras
guarded-blocks = blocos com guarda e blocos com portas não são suportados
files = arquivos não são suportados; escreva a tabela como uma constante
generic-packages = pacotes e subprogramas genéricos, assim como views, não são suportados
conditional-expressions = `when` dentro de uma expressão é VHDL-2019, que não é suportado
configuration-instances = instâncias de configurações não são suportadas
binding-with-maps = o `for ... use` desta instância só é suportado se apenas indicar uma entidade
physical-units = `{ $name }` não é uma unidade de tempo; pode estar faltando um `;` ou um operador antes
access-types = tipos access e nomes externos não são suportados
named-aggregate-targets = um agregado só é suportado como destino se listar os nomes por posição
type-definitions = arquivos, tipos access, tipos protected e novas unidades não são suportados
type-generics = tipos, subprogramas e pacotes como generics não são suportados
classes = classes não são suportadas
programs = blocos program não são suportados
user-defined-primitives = primitivas definidas pelo usuário não são suportadas
named-events = eventos nomeados não são suportados
switch-primitives = primitivas em nível de transistor (switch-level) não são suportadas
time-values = tempos como valores não são suportados
increment-in-expression = `{ $operator }` dentro de uma expressão não é suportado
keyword = `{ $keyword }` não é suportado
