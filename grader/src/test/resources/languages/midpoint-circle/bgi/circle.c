#include<stdio.h>
#include<graphics.h>
void plot(int,int,int,int);
void draw_circle(int xc,int yc,int r)
{
 int x=0,y=r,p=1-r;
 plot(xc,yc,x,y);
 while(x<y)
 {
  decision(p);
  x++;
  if(p<0) p+=2*x+1; else { y--; p+=2*(x-y)+1; }
  plot(xc,yc,x,y);
 }
}
void plot(int xc,int yc,int x,int y)
{
 putpixel(xc+x,yc+y,1); putpixel(xc-x,yc+y,2); putpixel(xc+x,yc-y,3); putpixel(xc-x,yc-y,4);
 putpixel(xc+y,yc+x,5); putpixel(xc-y,yc+x,6); putpixel(xc+y,yc-x,7); putpixel(xc-y,yc-x,8);
}
void main(){ int gd=DETECT,gm; initgraph(&gd,&gm,""); draw_circle(100,100,50); getch(); }
