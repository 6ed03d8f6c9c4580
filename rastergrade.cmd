@echo off
rem Builds the jar when it is missing or stale, then runs it. Works from any folder.
setlocal
set "RG_HOME=%~dp0"
set "RG_JAR=%RG_HOME%grader\target\rastergrade.jar"
set "RG_JAVA=java"
if defined JAVA_HOME set "RG_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%RG_JAVA%" goto nojava) else (where java >nul 2>nul || goto nojava)

if not exist "%RG_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:RG_HOME; $built = (Get-Item -LiteralPath $env:RG_JAR).LastWriteTime; exit [int][bool](@(Get-Item pom.xml, */pom.xml) + @(Get-ChildItem -Recurse exercises, src/main, reference/src/main, grader/src/main) | Where-Object LastWriteTime -gt $built)"
if not errorlevel 1 goto run

:build
"%RG_JAVA%" --list-modules 2>nul | findstr /r /c:"^jdk.compiler@1[7-9]" /c:"^jdk.compiler@[2-9][0-9]" >nul || goto nojava
where mvn >nul 2>nul || goto nomaven
echo rastergrade: building the grader. This happens once, and after its sources change. 1>&2
call mvn -B -q -Dquick -Dstyle.color=never -f "%RG_HOME%pom.xml" -pl grader -am package <nul 1>&2 || goto failed

:run
"%RG_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar "%RG_JAR%" %*
exit /b %errorlevel%

:nojava
echo rastergrade: no Java compiler was found. Install a JDK, version 17 or newer, and point JAVA_HOME at it. 1>&2
exit /b 2

:nomaven
echo rastergrade: Maven (mvn) was not found, and is needed to build the grader. Install it, version 3.8 or newer. 1>&2
exit /b 2

:failed
echo rastergrade: the build failed; Maven's messages are above. 1>&2
exit /b 3
