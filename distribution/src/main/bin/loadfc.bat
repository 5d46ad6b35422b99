@echo off
rem Runs loadfc.
setlocal

set "LOADFC_JAVA=java.exe"
if defined JAVA_HOME set "LOADFC_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%LOADFC_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
>&2 echo loadfc: there is no java; install Java 17 or later, or set JAVA_HOME to it
exit /b 1

:run
"%LOADFC_JAVA%" -XX:+UseSerialGC -Xms128m -Xss16m %LOADFC_OPTS% -jar "%~dp0..\lib\loadfc.jar" %*
exit /b %ERRORLEVEL%
