import sys, time
import pygame
from pygame.locals import *

WHITE = (255, 255, 255)


def drawLine(x1, y1, x2, y2):
	steps = max(abs(x2 - x1), abs(y2 - y1), 1)
	x, y = x1, y1
	for _ in range(steps + 1):
		screen.set_at((round(x), round(y)), WHITE)
		x += (x2 - x1) / steps
		y += (y2 - y1) / steps
		pygame.display.flip()
		time.sleep(0.1)


def main():
	global screen
	pygame.init()
	screen = pygame.display.set_mode((640, 480))
	while True:
		for event in pygame.event.get():
			if event.type == QUIT
				sys.exit()

def setup():
	global screen
	screen = pygame.display.set_mode((640, 480))

main()
