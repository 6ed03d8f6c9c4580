/* Experiment 3 : Bresenham's line */
#include<IOSTREAM.H>
#include<conio.h>
#include<math.h>
#include<graphics.h>
#include<process.h>
#include "rastergrade.h"
int x1,y1,x2,y2,count;
union REGS in,out;
int sign(int n){ if(n>0) return 1; else if(n<0) return -1; return 0; }
void swap(int &a,int &b){int t=a;a=b;b=t;}
void drawLine(int xa,int ya,int xb,int yb)
{
	x1=xa;y1=ya;
	int dx=abs(xb-xa),dy=abs(yb-ya),s1=sign(xb-xa),s2=sign(yb-ya),ch=0;
	if(dy>dx){swap(dx,dy);ch=1;}
	int e=2*dy-dx;
	setcolor(WHITE);
	putpixel(x1,y1,WHITE);
	while(count<dx)
	{
		decision(e);
		if(e>=0){ if(ch) x1+=s1; else y1+=s2; e-=2*dx; }
		if(ch) y1+=s2; else x1+=s1;
		e+=2*dy; count++;
		putpixel(x1,y1,WHITE);
		cout<<x1<<" "<<y1<<endl;
		delay(50);
	}
	while(!kbhit());
}
void main()
{
	clrscr();
	int gd=DETECT,gm;
	initgraph(&gd,&gm,"C:\TC\BGI");
	cout<<"Enter the points {";
	cin>>x1>>y1>>x2>>y2;
	for(int i=0;i<2;i++) int86(0x33,&in,&out);
	drawLine(x1,y1,x2,y2);
	getch();
	closegraph();
	return i;
}
