@echo off
rem Makes .easeline files open with the Easeline in this folder, for the current user.
set classes=HKCU\Software\Classes
reg add "%classes%\.easeline" /ve /d Easeline.Curves /f
reg add "%classes%\Easeline.Curves" /ve /d "Easeline curves" /f
reg add "%classes%\Easeline.Curves\DefaultIcon" /ve /d "%~dp0bin\easeline.exe,0" /f
reg add "%classes%\Easeline.Curves\shell\open\command" /ve /d "\"%~dp0bin\easeline.exe\" \"%%1\"" /f
