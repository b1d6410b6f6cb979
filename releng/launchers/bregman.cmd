@echo off
rem Starts Bregman Workbench with an installed Java 21 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:InitialRAMPercentage=6 -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %BREGMAN_JAVA_OPTIONS% -jar "%~dp0bregman.jar" %*
