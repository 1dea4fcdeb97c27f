@echo off
rem Runs gearbox from the folder that it was unpacked to.
setlocal DisableDelayedExpansion

set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" (
  echo gearbox: cannot find java.exe. Install Java 17 or later, and put it on PATH or in JAVA_HOME. 1>&2
  exit /b 2
)

rem The output is UTF-8, so the console shows that until the run ends. Left to itself, chcp would swallow piped input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" -XX:+UseSerialGC -Xms64m -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\gearbox.jar" %*
set "STATUS=%ERRORLEVEL%"
chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
