@echo off
rem Runs Strobe. STROBE_OPTS holds options for the JVM, such as -Xmx8g.
setlocal DisableDelayedExpansion

set "STROBE_JAVA=java.exe"
if defined JAVA_HOME set "STROBE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%STROBE_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
>&2 echo strobe: error: Strobe needs Java 17 or later, in JAVA_HOME or on the PATH
exit /b 2

:run
set STROBE_JVM="-XX:Flags=%~dp0..\lib\jvm.defaults" "@%~dp0..\lib\jvm.options" %STROBE_OPTS% -jar "%~dp0..\lib\strobe.jar"
"%STROBE_JAVA%" %STROBE_JVM% %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem Java also exits with 1 if it cannot start, and that must not read as a failed check.
"%STROBE_JAVA%" %STROBE_JVM% --version >nul 2>&1 && exit /b 1
exit /b 2
