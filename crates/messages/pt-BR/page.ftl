worker-not-loaded = não foi possível carregar uma parte do lcdlab; na primeira visita, ele precisa de conexão com a rede
other-release = uma parte do lcdlab é de outra versão; recarregue a página
worker-stopped = uma parte do lcdlab parou ({ $error })
compile-timeout = a compilação demorou mais que o limite de um minuto
trace-truncated =
    A página guarda o primeiro milhão de mudanças, até { $end }. A linha de comando verifica formas de onda de qualquer
    tamanho.
