@echo off
rem Checks your work against the public cases. ".\check --help" lists the options.
setlocal
set "RG_JAVA=java"
if defined JAVA_HOME set "RG_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%RG_JAVA%" goto nojava) else (where java >nul 2>nul || goto nojava)
"%RG_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-Drastergrade.kit=%~dp0." -jar "%~dp0lib\rastergrade.jar" check %*
exit /b %errorlevel%

:nojava
echo check: Java was not found. Install a JDK, version 17 or newer, or point JAVA_HOME at one. 1>&2
exit /b 2
