oldest-browsers = Safari 16.4, Firefox 115, o Chrome o Edge 117
could-not-start = Rational Trees no pudo iniciarse.

loading = Cargando Rational Trees…
needs = Hace falta permitir los scripts y tener como mínimo { oldest-browsers }.
if-stuck = Si este mensaje no desaparece, recarga la página. { needs }
no-scripts = Aquí los scripts están desactivados.

too-old = { could-not-start } Este navegador es demasiado antiguo: hace falta como mínimo { oldest-browsers }.
no-wasm = { could-not-start } Necesita WebAssembly, que está desactivado en este navegador.
wasm-forbidden = { could-not-start } Este sitio no permite WebAssembly.
on-disk = { could-not-start } Para usarlo desde un disco, abre rational-trees.html.
not-loaded = { could-not-start } Sus archivos no se cargaron, o este sitio no permite WebAssembly. Prueba a recargar la página.
