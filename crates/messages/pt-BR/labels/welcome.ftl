worker-not-loaded = não foi possível carregar uma parte do lcdlab; na primeira visita, ele precisa de conexão com a rede
other-release = uma parte do lcdlab é de outra versão; recarregue a página
