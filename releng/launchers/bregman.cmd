@echo off
rem Starts Bregman Workbench with an installed Java 21 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The fourth word of the answer is the version, as in: openjdk full version "21.0.4+7-LTS". Java 8 calls itself 1.8.
set "FOUND="
for /f "tokens=2,4" %%v in ('call "%JAVA%" -fullversion 2^>^&1') do if "%%v"=="full" set "FOUND=%%~w"
if not defined FOUND goto missing
for /f "delims=.+-" %%m in ("%FOUND%") do set "MAJOR=%%m"
if %MAJOR% LSS 21 goto old

"%JAVA%" -XX:+UseSerialGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %BREGMAN_JAVA_OPTIONS% -jar "%~dp0bregman.jar" %*
exit /b %ERRORLEVEL%

:old
echo bregman: The Java that was found is version %FOUND%. 1>&2
:missing
echo bregman: Java 21 or later is needed. Install one, or set JAVA_HOME. 1>&2
exit /b 1
