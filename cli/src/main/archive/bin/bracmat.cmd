@echo off
rem Starts Bracmat.
setlocal
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%~dp0..\lib\jvm.options" "-Dbracmat.command=%~f0" %BRACMAT_JAVA_OPTS% -cp "%~dp0..\lib\bracmat-cli.jar" org.bracmat.cli.Main %*
exit /b %ERRORLEVEL%
