job-message = Escrever uma mensagem
job-message-detail = Com acentos e tudo, em um módulo de qualquer tamanho
job-character = Desenhar um caractere
job-character-detail = Veja-o no display e copie o código dele
job-picture = Colocar uma imagem em um Nokia
job-picture-detail = De uma foto, ou desenhada ponto por ponto
job-code = Executar meu código
job-code-detail = Cole Verilog ou VHDL e descubra por que a tela está errada
job-waveform = Verificar uma forma de onda
job-waveform-detail = De um simulador ou de um analisador lógico
job-class = Dar uma aula
job-class-detail = Passe uma atividade com um só link e avalie as entregas
about-lcdlab = O lcdlab executa o seu projeto em um display HD44780 ou Nokia 5110 simulado, pino por pino, e diz por que a tela está errada.

worker-not-loaded = não foi possível carregar uma parte do lcdlab; na primeira visita, ele precisa de conexão com a rede
other-release = uma parte do lcdlab é de outra versão; recarregue a página

page-title = lcdlab: um laboratório de HD44780 e Nokia 5110
loading-lcdlab = Carregando o lcdlab…
welcome-heading = Início
reload = Recarregar
page-stopped = O lcdlab parou porque { $problem }. O seu trabalho salvo está intacto.
because-of-a-bug = ocorreu um bug
new-release = Uma nova versão do lcdlab está pronta.
page-not-loaded = Não foi possível carregar o lcdlab. Ele precisa de WebAssembly e, na primeira visita, de conexão com a rede. ({ $problem })
