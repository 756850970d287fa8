# It works on Python objects throughout. Compiling it saves the interpreter's share.
