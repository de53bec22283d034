worker-not-loaded = no se pudo cargar una parte de lcdlab; en la primera visita necesita conexión a la red
other-release = una parte de lcdlab es de otra versión; recarga la página
