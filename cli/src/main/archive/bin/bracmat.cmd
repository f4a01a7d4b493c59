@echo off
rem Starts Bracmat.
setlocal
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
set WARM_UP="@%~dp0..\lib\warm-up.options"
if "%~1"=="lsp" set WARM_UP=
"%JAVA%" "@%~dp0..\lib\jvm.options" %WARM_UP% "-Dbracmat.command=%~f0" %BRACMAT_JAVA_OPTS% -cp "%~dp0..\lib\bracmat-cli.jar" org.bracmat.cli.Main %*
exit /b %ERRORLEVEL%
