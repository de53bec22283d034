link-did-not-open = Não foi possível abrir este link: { $problem }.
assignment-did-not-open = Não foi possível abrir a atividade: { $problem }.
the-source = o código-fonte
no-source-to-open = Este projeto não tem código-fonte: { $problem }.
not-kept = Isso não foi guardado; { $problem }.
preset-replaces-values =
    Esta predefinição tem o seu próprio valor para { $names }, no lugar do que você definiu. "Desfazer" traz o seu de
    volta.
nothing-was-changed = Nada foi alterado; { $problem }.
language-not-changed = O idioma não foi alterado: { $problem }.
did-not-open = Não foi possível abrir { $name }: { $problem }.
nothing-was-added = Nada foi adicionado: { $problem }.
nothing-to-run = não contém Verilog nem VHDL
opened-as-an-answer =
    Aberto com o enunciado e as verificações da atividade. O botão Voltar do navegador retorna ao projeto que estava
    aberto.
opened-as-a-new-design = Aberto como um novo projeto. O que estava aberto ficou salvo em "Abrir".
opening = Abrindo…
other-file-too-large = não é uma forma de onda nem uma imagem, e os outros arquivos são limitados a { $limit } MiB
image-too-large = as imagens são limitadas a 40 MB
image-damaged = a imagem está danificada
copy-refused = O navegador não deixou a página copiar. Selecione o texto e copie-o você mesmo.
there-is-no-zip = O zip não foi gerado: { $problem }.
another-design-earlier-saved =
    Este é outro projeto, por isso as conexões são detectadas de novo. O projeto, como estava, ficou salvo em "Abrir", e
    "Desfazer" o traz de volta.
another-design-undo =
    Este é outro projeto, por isso as conexões são detectadas de novo. "Desfazer" traz as suas escolhas de volta.
files-added = Você adicionou { $names } ao projeto.
files-replaced-earlier-saved =
    Você substituiu { $names }. O projeto, como estava, ficou salvo em "Abrir", e "Desfazer" o traz de volta.
files-replaced = Você substituiu { $names }. "Desfazer" traz de volta o que havia antes.
files-already-there = O projeto já tem isto.
names-and-more = { $names } e mais { $count }
file-removed = Você removeu { $name }. "Desfazer" o traz de volta.
file-unreadable = o navegador não conseguiu ler o arquivo; se ele mudou no disco, abra-o de novo
the-files = os arquivos
folder-too-large = a pasta passa do limite de { $limit } itens
dropped-file-too-large = { $name } é maior que o limite de { $limit } MiB
open-in-lcdlab = Abrir no lcdlab
width-of-the-bench = Largura da bancada
project-file = Arquivo de projeto
screen-as-png = Tela em PNG
recording-as-vcd = Gravação em VCD
source-files-as-zip = Código-fonte em zip
tables-as = Tabelas: { $label }
format = Formato
nothing-was-exported = Nada foi exportado: { $problem }.
code = Código
board = Placa
clock = Clock
bus = Barramento
four-bit = 4 bits
eight-bit = 8 bits
file = Arquivo
copy = Copiar
copied-the-file = Arquivo copiado.
download = Baixar
download-all-as-zip = Baixar tudo em zip
exported-code = Código exportado
import-from-code = Importar de um código
export = Exportar
help = Ajuda
close = Fechar
help-about =
    Um controlador aciona os pinos de um chip simulado, e só o chip decide o que aparece. Escolha um dos controladores
    prontos, ou solte na página o seu próprio Verilog, VHDL ou forma de onda. O painel Diagnósticos diz por que uma tela
    está errada. O seu trabalho é salvo automaticamente neste navegador, e o botão lcdlab leva de volta à tela inicial.
shortcuts = Atalhos
keyboard-keys = Teclas
action = Ação
open-a-folder = Abrir uma pasta…
paste-code = Colar código…
start-afresh = Começar do zero
openable-files =
    O seu próprio Verilog ou VHDL (arquivos ou um zip), uma forma de onda (VCD, VCD compactado com gzip, sessão do
    sigrok, CSV), um arquivo de projeto, um script, uma imagem, ou código-fonte com glifos, uma ROM de mensagem ou um
    bitmap. Você também pode soltar arquivos ou uma pasta em qualquer lugar da página. Os arquivos nunca saem do seu
    computador.
saved-in-this-browser = Salvos neste navegador
nothing-saved-yet = Nada ainda. Tudo o que você abrir ou editar fica salvo aqui.
name-not-kept = O nome não foi guardado: o armazenamento do navegador está cheio ou bloqueado.
name-it = Dê um nome
delete-for-good = Excluir de vez?
delete = Excluir
undo = Desfazer
redo = Refazer
help-and-shortcuts = Ajuda e atalhos
share = Compartilhar
back-to-the-start = O que você quer fazer?
controller = Controlador
language-not-kept = O idioma não será lembrado: o armazenamento do navegador está cheio ou bloqueado.
language-of-the-page = Idioma da página
loading = Carregando…
this-cannot-be-shown = Não é possível mostrar isto: { $problem }.
try-again = Tentar de novo
too-large-for-a-link = Isto é grande demais para um link. Envie o arquivo de projeto.
too-long-for-a-chat = Ele é longo demais para muitos chats, por isso o arquivo de projeto pode ser melhor.
link-copied = Link copiado.
copy-this-link = Copie este link:
link = Link
copy-embed-code = Copiar código de incorporação
copied-the-embed-code = Código de incorporação copiado.
dismiss = Dispensar
notices = Avisos
working = Processando
open-as-verilog = Abrir como Verilog
open-as-vhdl = Abrir como VHDL
editors-and-inspectors = Editores e inspetores
it-was-cancelled = a operação foi cancelada
not-saved =
    O armazenamento do navegador está cheio ou bloqueado, por isso o seu trabalho não está sendo salvo nele. Por
    enquanto, ele fica guardado no endereço desta página: use "Compartilhar", ou "Exportar" e "Arquivo de projeto", para
    guardá-lo de vez.
not-saved-or-kept =
    O navegador não tem espaço para isto, ou se recusa a guardá-lo, por isso o trabalho se perderia ao recarregar a
    página. Use "Exportar" e "Arquivo de projeto".
keys-play = Espaço ou K
play-or-pause = Executar ou pausar
keys-step = . e ,
shortcut-step = Ir para a transferência seguinte ou para a anterior
keys-redo = Ctrl+Shift+Z ou Ctrl+Y
this-list = Esta lista
keys-indent = Tab, Shift+Tab
shortcut-indent = No código-fonte: aumentar e diminuir o recuo. Depois de Escape, Tab sai do editor
shortcut-comment = No código-fonte: comentar ou descomentar as linhas
keys-hold = Espaço, Enter
shortcut-hold = Na placa: segurar o botão. Com Shift, ou Shift e um clique, ele fica pressionado
keys-numbers = 1 a 9
shortcut-numbers = Nos botões da placa: segurá-los, contando da esquerda. No teclado matricial, digitar as teclas dele
keys-draw = Setas, Espaço
shortcut-draw = Em um desenho: mover-se e usar a ferramenta
keys-paint = Shift+setas
shortcut-paint = Em um desenho: pintar ao se mover
keys-edges = ← e →
shortcut-edges = Na linha do tempo: a borda anterior ou a seguinte; com Shift, rolar
keys-zoom = + e -
shortcut-zoom = Na linha do tempo: zoom. A roda do mouse faz o mesmo, com Ctrl ou depois de um clique
keys-cursors = A e B
shortcut-cursors = Na linha do tempo: colocar um cursor no instante mostrado
tab-start = Início
tab-trace = Onda
tab-source = Código
tab-wiring = Conexões
tab-tests = Testes
tab-expected = Esperado
tab-messages = Mensagens
tab-glyphs = Glifos
tab-faces = Rostos
tab-sprites = Sprites
tab-script = Script
tab-machine = Máquina
tab-memory = Memória
tab-lessons = Lições
